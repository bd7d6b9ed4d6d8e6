import { View } from 'viewright';
import { services } from '../services.js';
import { heading } from '../widgets/page.js';

export class Account extends View<{ props: { user: string }; events: { signedout: [] } }> {
  static events = ['signedout'];

  render() {
    this.setHost({ className: 'card sheet narrow' });
    this.setLayout([
      heading('Account'),
      {
        tagName: 'p',
        childViews: ['You are signed in as ', { tagName: 'b', content: this.props.user }, '.'],
      },
      { tagName: 'button', content: 'Sign out', onclick: 'signOut' },
    ]);
  }

  async signOut() {
    const { api, complain } = services.get(this);
    try {
      await api.signOut();
      this.invoke('signedout');
    } catch (error) {
      complain('You are still signed in.', error);
    }
  }
}
