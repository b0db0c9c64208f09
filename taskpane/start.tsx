import { createRoot } from 'react-dom/client';
import { connectToExcel } from './excelWorkbook';
import { Pane } from './Pane';

export async function startPane(): Promise<void> {
  const workbook = await connectToExcel();
  const container = document.getElementById('pane');
  if (container) createRoot(container).render(<Pane workbook={workbook} />);
}
