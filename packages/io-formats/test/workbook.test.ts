import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { read } from "./read.js";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

type Rows = (string | number | null)[][];

function sheetXml(rows: Rows): string {
  const cell = (value: string | number | null, place: string) => {
    if (typeof value === "string") return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
    return value === null ? "" : `<c r="${place}"><v>${value}</v></c>`;
  };
  const body = rows.map(
    (row, i) => `<row r="${i + 1}">${row.map((value, j) => cell(value, `${"ABCDE"[j]}${i + 1}`)).join("")}</row>`,
  );
  return `<worksheet ${MAIN}><sheetData>${body.join("")}</sheetData></worksheet>`;
}

function workbook(sheets: Record<string, Rows>): Uint8Array {
  const names = Object.keys(sheets);
  const listed = names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`);
  const linked = names.map(
    (_, i) => `<Relationship Id="r${i}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${i}.xml"/>`,
  );
  const files = {
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${listed.join("")}</sheets></workbook>`,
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
