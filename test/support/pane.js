export async function chooseFile(page, file) {
  await page.getByLabel('File to import').setInputFiles(file);
  await page.getByText(file.name ?? file.split(/[\\/]/).at(-1), { exact: true }).waitFor();
  await page.getByLabel('Name in formulas').waitFor();
}

export async function insertAs(page, name) {
  await page.getByLabel('Name in formulas').fill(name);
  await page.getByRole('button', { name: /^Insert/ }).click();
  await page.getByText(`Inserted as ${name},`).waitFor();
}
