import { createRoot } from 'react-dom/client';
import { language, setLanguage } from '../../taskpane/language';
import { Workbench } from './Workbench';

setLanguage(navigator.language);
document.documentElement.lang = language();
const container = document.getElementById('workbench');
if (container) createRoot(container).render(<Workbench />);
