import { createRoot } from 'react-dom/client';
import { Workbench } from './Workbench';

// A file dropped beside the pane's drop zone would otherwise replace the page, and the workbook with it.
for (const type of ['dragover', 'drop']) window.addEventListener(type, (event) => event.preventDefault());

const container = document.getElementById('workbench');
if (container) createRoot(container).render(<Workbench />);
