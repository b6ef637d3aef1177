import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/feedback.css';

import { render } from 'preact';

import { App } from './shell/App';

const app = document.getElementById('app');
if (app) {
  app.replaceChildren();
  render(<App />, app);
}
