import { createRoot } from 'react-dom/client';
import { connectToExcel } from './excelHost';
import { language, setLanguage } from './language';
import { Pane } from './Pane';

export async function startPane(): Promise<void> {
  const excel = await connectToExcel();
  setLanguage(excel.language);
  document.documentElement.lang = language();
  const container = document.getElementById('pane');
  if (container) createRoot(container).render(<Pane host={excel.host} />);
}
