import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { read } from "./read.js";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

type Rows = (string | number | null)[][];

function sheetXml(rows: Rows | string): string {
  if (typeof rows === "string") return `<worksheet ${MAIN}>${rows}</worksheet>`;
  const cell = (value: string | number | null, place: string) => {
    if (typeof value === "string") return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
    return value === null ? "" : `<c r="${place}"><v>${value}</v></c>`;
  };
  const body = rows.map(
    (row, i) => `<row r="${i + 1}">${row.map((value, j) => cell(value, `${"ABCDE"[j]}${i + 1}`)).join("")}</row>`,
  );
  return `<worksheet ${MAIN}><sheetData>${body.join("")}</sheetData></worksheet>`;
}

/** A sheet is its rows, or the XML inside it. A sheet called Hidden is hidden. */
function workbook(
  sheets: Record<string, Rows | string>,
  parts: Record<string, string> = {},
  settings = "",
): Uint8Array {
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, i) =>
      `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}" state="${name === "Hidden" ? "hidden" : "visible"}"/>`,
  );
  const linked = names.map(
    (_, i) => `<Relationship Id="r${i}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${i}.xml"/>`,
  );
  const files = {
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${listed.join("")}</sheets>${settings}</workbook>`,
    ...parts,
    "xl/_rels/workbook.xml.rels": `<Relationships>${linked.join("")}</Relationships>`,
    ...Object.fromEntries(names.map((name, i) => [`xl/worksheets/sheet${i}.xml`, sheetXml(sheets[name])])),
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}

const book = workbook({
  People: [
    ["id", "age"],
    ["007", 40],
  ],
  Games: [["Season one"], [], [null, "Winner", "Loser", "Weight"], [null, "007", 7, 1.234], [null, 7, 'a "b", c', 2]],
  Grid: [
    [null, "a", "b"],
    ["a", null, 2],
    ["b", 3],
  ],
  Faulty: [["from", "to"], [], ["a"]],
});

test("the sheet with a list of arcs is found", async () => {
  expect(await read(book, { weighted: true })).toMatchObject({
    format: "xlsx",
    arcs: '007>7=1.234 7>a "b", c=2',
    notices: expect.stringContaining("--sheet"),
  });
});

test.each(["grid", "3"])("the sheet %s is chosen", async (sheet) => {
  expect((await read(book, { sheet, weighted: true })).arcs).toBe("a>b=2 b>a=3");
});

test("errors name the row, or the sheets", async () => {
  await expect(read(book, { sheet: "Faulty" })).rejects.toThrow("row 3");
  await expect(read(book, { sheet: "None" })).rejects.toThrow('"People", "Games"');
});

test("a workbook that claims to unpack to a thousand times its size is refused", async () => {
  const bomb = Buffer.from(zipSync({ "xl/workbook.xml": [new Uint8Array(200_000), { level: 0 }] }));
  bomb.writeUInt32LE(2e8, bomb.indexOf("PK\x01\x02") + 24);
  await expect(read(bomb)).rejects.toThrow("times its size");
});

const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const below = (...rows: string[]) =>
  `<sheetData><row>${text("from")}${text("to")}</row>${rows.map((row) => `<row>${row}</row>`).join("")}</sheetData>`;

test("cells read as Excel shows them", async () => {
  const formats = ["000", "&quot;P&quot;00\\-0", "0.0 &quot;days&quot;"].map(
    (code, i) => `<numFmt numFmtId="${164 + i}" formatCode="${code}"/>`,
  );
  const styles = [0, 164, 165, 14, 166].map((id) => `<xf numFmtId="${id}"/>`);
  const parts = {
    "xl/styles.xml": `<styleSheet><numFmts>${formats.join("")}</numFmts><cellStyleXfs><xf/></cellStyleXfs><cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": "<sst><si><r><t>東</t></r><r><t>京_x0021_</t></r><rPh><t>とうきょう</t></rPh></si></sst>",
  };
  const sheet = below(
    '<c s="1"><v>7</v></c><c s="2"><v>1234</v></c>',
    '<c s="3"><v>43831</v></c><c s="4"><v>0.30000000000000004</v></c>',
    '<c t="s"><v>0</v></c><c t="str"><f>A1</f><v>x</v></c><c t="str"><f>""</f><v></v></c>',
  );
  expect((await read(workbook({ sheet }, parts))).arcs).toBe("007>P123-4 2020-01-01>0.3 東京!>x");
});

test.each([
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', "", /row 2: the cell B2 holds the error "#DIV\/0!"/],
  ["<c><f>A1</f></c>", "", /B2 has a formula but no value/],
  ["<c><f>A1</f><v>0</v></c>", '<calcPr fullCalcOnLoad="1"/>', /B2 has a formula that was never worked out/],
])("%s is refused, but only in the sheet that is read", async (cell, settings, message) => {
  const faulty = workbook({ Bad: below(text("a") + cell), Good: [["a", "b"]] }, {}, settings);
  await expect(read(faulty)).rejects.toThrow(message);
  expect((await read(faulty, { sheet: "Good" })).arcs).toBe("a>b");
});

test("a hidden sheet is passed over, and hidden rows are read with a notice", async () => {
  const Shown = `<sheetData><row>${text("a")}${text("b")}</row><row hidden="1">${text("b")}${text("a")}</row></sheetData>`;
  expect(await read(workbook({ Hidden: below(text("x") + text("y")), Shown }))).toMatchObject({
    arcs: "a>b b>a",
    notices: expect.stringContaining("1 hidden row"),
  });
});

const withMerged = (rows: Rows, ranges: string): Uint8Array => {
  const cells = ranges.split(" ").map((range) => `<mergeCell ref="${range}"/>`);
  const data = sheetXml(rows).replace(/<\/?worksheet[^>]*>/g, "");
  return workbook({ Arcs: `${data}<mergeCells>${cells.join("")}</mergeCells>` });
};
const cellsOf = (text: string): Rows => text.split("/").map((row) => row.split(",").map((cell) => cell || null));

test.each([
  ["from,to,note/,,text/a,b,x/b,a,y", "A1:A2 B1:B2", "a>b b>a"],
  ["Title/giver,taker,when,/,,day,hour/a,b,x,y/b,a,x,y", "A1:D1 A2:A3 B2:B3 C2:D2", "a>b b>a"],
  ["Source,,Target,/id,kind,id,kind/a,x,b,y/b,y,a,x", "A1:B1 C1:D1", "a>b b>a"],
  ["Arc,,note/source,target/a,b,x/b,a,y", "A1:B1 C1:C2", "a>b b>a"],
  ["a,b/,c/c,a", "A1:A2", "a>b a>c c>a"],
])("the merged cells of %s at %s", async (rows, ranges, arcs) => {
  expect((await read(withMerged(cellsOf(rows), ranges))).arcs).toBe(arcs);
});

test("a second sheet of arcs is unread, unless a sheet is chosen", async () => {
  const years = workbook({ First: cellsOf("source,target/a,b"), Second: cellsOf("source,target/b,a") });
  expect((await read(years)).reading.unread[0]).toMatchObject({ code: "further-graphs", examples: ['"Second"'] });
  expect((await read(years, { sheet: "First" })).reading.complete).toBe(true);
});
