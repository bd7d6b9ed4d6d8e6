import { bind, idFor, View } from 'viewright';
import { services } from '../services.js';
import { labelled } from '../widgets/fields.js';
import { heading } from '../widgets/page.js';

export class SignIn extends View<{ events: { signedin: [user: string] } }> {
  static tagName = 'form';
  static events = ['signedin'];

  state = { name: '', problem: '' };

  render() {
    // Until the script has arrived, submitting with this method does nothing, and so loses nothing.
    this.setHost({ className: 'card sheet narrow', method: 'dialog', 'onsubmit.prevent': 'submit' });
    this.setLayout([
      heading('Sign in'),
      { tagName: 'p', className: 'muted', content: 'Any name will do. There is no password.' },
      labelled(
        { id: idFor(this, 'name'), label: 'Name' },
        { required: true, autofocus: true, autocomplete: 'nickname', ...bind(this, 'name') },
      ),
      this.state.problem && {
        tagName: 'p',
        role: 'alert',
        className: 'problem',
        content: this.state.problem,
      },
      { tagName: 'button', className: 'primary', content: 'Sign in' },
    ]);
  }

  async submit() {
    this.update((state) => ({ ...state, problem: '' }));
    try {
      const { user } = await services.get(this).api.signIn(this.state.name);
      this.invoke('signedin', user);
    } catch (error) {
      this.update((state) => ({ ...state, problem: (error as Error).message }));
    }
  }
}
