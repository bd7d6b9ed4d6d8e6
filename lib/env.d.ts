/** True in the development build. The production build drops every branch that it guards. */
declare const __DEV__: boolean;
