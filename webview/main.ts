import '@vscode/codicons/dist/codicon.css';
import { startPreview } from './preview-page';
import { startReview } from './review/review-page';
import './styles/bars.css';
import './styles/controls.css';
import './styles/design.css';
import './styles/layout.css';
import './styles/panel.css';
import './styles/properties.css';
import './styles/review.css';
import './styles/stage.css';
import './styles/survey.css';

if (document.body.dataset.page === 'review') startReview();
else startPreview();
