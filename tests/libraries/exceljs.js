// exceljs writes a workbook as a stream, and reads it back.
const { Workbook, stream } = require('exceljs');

const { folder } = require('./scratch')({});

async function main() {
  const filename = `${folder}/stock.xlsx`;
  const writer = new stream.xlsx.WorkbookWriter({ filename, useSharedStrings: true });
  const sheet = writer.addWorksheet('Stock');
  sheet.addRow(['tea', 3, new Date(Date.UTC(2020, 1, 2))]).commit();
  sheet.addRow(['crème', { formula: 'B1*2', result: 6 }]).commit();
  await writer.commit();
  const book = await new Workbook().xlsx.readFile(filename);
  const copy = await new Workbook().xlsx.load(await book.xlsx.writeBuffer());
  copy.getWorksheet('Stock').eachRow((row) => console.log(row.values));
  console.log(`${await copy.csv.writeBuffer({ dateUTC: true })}`);
}

main();
