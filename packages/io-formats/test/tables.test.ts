import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import type { ParseOptions } from "../src/index.js";
import { type Data, read } from "./read.js";

const weighted = { weighted: true };

describe("an untidy table reads as the clean one", () => {
  const clean = "source,target,weight\nZoë,New York,1.5\nNew York,José,1250\nJosé,Zoë,3\n";
  const semicolons = clean.replaceAll(",", ";").replace("1.5", "1,5");
  const withHeader = (header: string) => clean.replace(/.*/, header);
  test.each<[string, Data]>([
    ["as it is", clean],
    ["byte-order mark", `\ufeff${clean}`],
    ["UTF-16 with a mark", iconv.encode(clean, "utf-16le", { addBOM: true })],
    ["UTF-16 without one", iconv.encode(clean, "utf-16be")],
    ["Windows code page", iconv.encode(clean, "windows-1252")],
    ["gzip", gzipSync(clean)],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["no final line end", clean.trim()],
    ["tabs", clean.replaceAll(",", "\t")],
    ["bars", clean.replaceAll(",", " | ")],
    [
      "Markdown",
      `\`\`\`\n${clean.replaceAll(",", " | ").replace(/^.+/gm, "| $& |").replace("\n", "\n|---|:--|--:|\n")}\`\`\``,
    ],
    ["decimal commas", semicolons],
    ["decimal commas and thousands", semicolons.replace("1250", "1.250")],
    ["quoted thousands", clean.replace("1250", '"1,250"')],
    ["Excel's sep line", `sep=;\n${semicolons}`],
    ["all quoted", clean.replace(/[^,\n]+/g, '"$&"')],
    ["spaces and quotes", clean.replaceAll("New York", '"New York"').replaceAll(",", "  ")],
    ["title and blank rows", `Trade, by city\n\n${clean.replaceAll("\n", "\n,,\n")}`],
    ["trailing separators", clean.replaceAll("\n", ",,\n")],
    ["empty first column", clean.replace(/^(?=.)/gm, ",")],
    ["German", withHeader("VON,NACH,Gewicht")],
    ["Russian", withHeader("Источник,Цель,Вес")],
    ["Japanese", withHeader("始点,終点,重み")],
    ["unknown names", withHeader("boss,staff,hours")],
    ["unknown names under a title", `Report,,\n${withHeader("boss,staff,hours")}`],
    ["no header", withHeader("")],
    ["columns in another order", clean.replace(/^(.*),(.*),(.*)$/gm, "$3,$2,$1")],
    ["pandas index", ",from,to,weight\n0,Zoë,New York,1.5\n1,New York,José,1250\n2,José,Zoë,3"],
    ["R row numbers", '"from" "to" "n"\n"1" Zoë "New York" 1.5\n"2" "New York" José 1250\n"3" José Zoë 3'],
    ["a date first", "day,home,away,goals\nMon,Zoë,New York,1.5\nTue,New York,José,1250\nWed,José,Zoë,3"],
    ["header repeated", clean.replace("José,Zoë", "source,target,weight\nJosé,Zoë")],
    ["labelled matrix", ",Zoë,New York,José\nZoë,0,1.5,0\nNew York,0,0,1250\nJosé,3,0,0"],
    ["matrix with blanks", "to;Zoë;New York;José\nZoë;-;1,5;\nNew York;;-;1250\nJosé;3;;-"],
    ["matrix with tabs", "\tZoë\tNew York\tJosé\nZoë\t\t1.5\t\nNew York\t\t\t1250\nJosé\t3\t\t"],
    ["matrix without a corner", 'Zoë "New York" José\nZoë 0 1.5 0\n"New York" 0 0 1250\nJosé 3 0 0'],
    ["matrix with top labels", "Zoë,New York,José\n0,1.5,0\n0,0,1250\n3,0,0"],
    ["matrix with left labels", "Zoë,0,1.5,0\nNew York,0,0,1250\nJosé,3,0,0"],
    ["matrix in another order", ",José,Zoë,New York\nZoë,0,0,1.5\nNew York,1250,0,0\nJosé,0,3,0"],
    [
      "matrix with totals",
      ",Zoë,New York,José,Total\nZoë,0,1.5,0,1.5\nNew York,0,0,1250,1250\nJosé,3,0,0,3\nTotal,3,1.5,1250,9",
    ],
  ])("%s", async (_, data) => {
    expect((await read(data, weighted)).arcs).toBe("Zoë>New York=1.5 New York>José=1250 José>Zoë=3");
  });
});

describe("rows", () => {
  test.each<[string, string, ParseOptions?]>([
    ["1 2\n7 007\n007 7\n0 00\n__proto__ 99999999999\n", "1>2 7>007 007>7 0>00 __proto__>99999999999"],
    ["1 2\n2\t3\n  3   1  \n3 4 # why\n", "1>2 2>3 3>1 3>4"],
    ["a\t\tb\nlong\tc\n", "a>b long>c"],
    ["1 2 0,5\n2 3 1\n3 1 2,25\n4 1 1,5\n", "1>2=0.5 2>3=1 3>1=2.25 4>1=1.5", weighted],
    ["a b {'weight': 2, 'x': 'y z'}\nb a {'x': 1, 'weight': 0.5}\n", "a>b=2 b>a=0.5", weighted],
    ["a b {}\nb a {}\n", "a>b b>a"],
    ["my app -> core -> util\nutil->my app\n", "my app>core core>util util>my app"],
    ["a: b c\nb: a\nc:\n", "a>b a>c b>a"],
    ["a: b, c\nb: a, c\n", "a>b a>c b>a b>c"],
    ["1 2 3 4\n2 3\n3\n4 1\n", "1>2 1>3 1>4 2>3 4>1"],
    ["a pp b\nb pp c\nc pd a\nc pp d\n", "a>b b>c c>a c>d"],
    ["a pp b c\nd\n", "a>b a>c", { fileName: "x.sif" }],
    ['source,target\n"a,""b""\nc",d\n', 'a,"b"\nc>d'],
    ["Team A 1,Team B 2\nReal Madrid CF,Ajax\n", "Team A 1>Team B 2 Real Madrid CF>Ajax"],
    ["#a,#b\n#b,#a\n", "#a>#b #b>#a"],
    ["Smith, J;Doe, K\nDoe, K;Smith, J\n", "Smith, J>Doe, K Doe, K>Smith, J"],
    ["a,b,-1\nb,a,x\nc,a,\n", "a>b b>a c>a"],
    ["a,b\nb,c\n", "b>a c>b", { reverse: true }],
    ["a,b\nb,c\n", "b>c", { header: true }],
    ["from,to\na,b\n", "from>to a>b", { header: false }],
    ["x,y,z\na,b,2\n", "b>a=2", { sourceColumn: "Y", targetColumn: "1", weight: "z" }],
    ["a b:c\n", "a b>c", { delimiter: ":" }],
    ['a,b,"1,234"\n', "a>b=1.234", { weighted: true, decimal: "comma" }],
    ["a b\na b\nb c\nc b\nc c\n", "a>b", { simple: true }],
    ["0 1 0\n1 2 3\n2 0 1\n3 0 1\n", "0>1=0 1>2=3 2>0=1 3>0=1", weighted],
    ["3 2 0\n1 2 3\n2 3 1\n3 1 1\n", "3>2=0 1>2=3 2>3=1 3>1=1", weighted],
    [",0,1\n0,a,b\n1,b,c\n2,c,a\n", "a>b b>c c>a"],
    ["a,b,2\nb,a,3\n", "a>b=2 b>a=3", { keepWeights: true }],
    ["a,b,2\nb,a,-3\n", "a>b b>a", { keepWeights: true }],
  ])("%j", async (text, arcs, options) => {
    expect((await read(text, options)).arcs).toBe(arcs);
  });

  test("a large file reads the same however it is cut into blocks", async () => {
    const pairs = Array.from({ length: 150_000 }, (_, i) => [
      `${(i * 7919) % 300_007}`,
      i % 9 ? `${i}` : `é${i % 5000}`,
    ]);
    const text = pairs.map((pair) => `${pair.join("\t")}\r\n`).join("");
    const expected = pairs.map((pair) => pair.join(">")).join(" ");
    for (const data of [text, gzipSync(text), iconv.encode(text, "utf-16le")]) {
      expect((await read(data)).arcs === expected).toBe(true);
    }
    await expect(read(`${text}1`)).rejects.toThrow("line 150001");
  });

  test("a code page is noticed after the first block", async () => {
    const { ids, notices } = await read(iconv.encode(`${"1,2\n".repeat(600_000)}2,Œuvre\n`, "windows-1252"));
    expect(ids).toEqual(["1", "2", "Œuvre"]);
    expect(notices).toContain("--encoding");
  });

  test.each([
    ["windows-1251", ["Москва", "Новосибирск", "Екатеринбург", "Нижний Новгород"]],
    ["shift_jis", ["東京タワー", "おおさか", "なごや", "さっぽろ"]],
  ])("%s", async (encoding, names) => {
    const text = names.map((name, i) => `${name};${names[(i + 1) % 4]}\n`).join("");
    expect((await read(iconv.encode(text, encoding))).ids).toEqual(names);
  });
});

describe("what is assumed is said, with the flag that settles it", () => {
  test.each([
    ["0 1 0\n0 0 1\n1 0 0\n", "1>2 2>3 3>1", "--format edgelist"],
    ["1 2 1\n2 3 1\n3 1 1\n", "1>2 2>3 3>1", "--format matrix"],
    ["x,y\n1,2\n2,1\n", "1>2 2>1", "--no-header"],
    ["boss,staff\na,b\nb,a\n", "a>b b>a", "--no-header"],
    ["Ann,Bob\nCy,Dee\nDee,Cy\n", "Ann>Bob Cy>Dee Dee>Cy", "--header"],
    ["3 2\n1 2\n2 3\n", "3>2 1>2 2>3", "--header"],
    ["start end\nend start\n", "start>end end>start", "--header"],
    ["1 2 3\n2 3\n3 1\n", "1>2 2>3 3>1", "--format adjlist"],
    ["Exported,2024\nfrom,to\na,b\n", "a>b", "title"],
    ['"","V1","V2","V3"\n"1",0,1,0\n"2",0,0,1\n"3",1,0,0\n', "1>2 2>3 3>1", "by position"],
    ["a b 5\n", "a>b", "--weighted"],
    ["source,target,calls\na,b,5\n", "a>b", '--weight "calls"'],
    ["Source,Target,Type\na,b,Directed\nb,c,Undirected\n", "a>b b>c c>b", "--as-directed"],
    ["New York,b\nb,New\u00a0York\n", "New York>b b>New\u00a0York", "look alike"],
    ["1,2.0\n2,1\n", "1>2.0 2>1", "look alike"],
    ["1,NA\n2,1\n", "1>NA 2>1", "missing value"],
    ["", "", "no nodes"],
  ])("%j", async (text, arcs, notice) => {
    expect(await read(text)).toMatchObject({ arcs, notices: expect.stringContaining(notice) });
  });

  test.each(["a b\nb c\nc a\n", "source,target\n1,2\n", "# FromNodeId\tToNodeId\n1\t2\n2\t1\n"])(
    "%j needs no notice",
    async (text) => {
      expect((await read(text)).notices).toBe("");
    },
  );
});

describe("a faulty table is refused", () => {
  test.each<[string, RegExp, ParseOptions?]>([
    ["(1, 2)\n(2, 1)\n", /brackets/],
    ["a <- b\nb <- c\n", /point left/],
    ["a -- b\n", /undirected/],
    ["a -> b, c\nb -> a\n", /more than one name/],
    ["a\tb\t3\t\nb\ta\t\t6\n", /line 2.*missing/, weighted],
    ["1 2\n2 3\n3", /line 3: "3" has no target/],
    ["a b\nb\nc a\n", /line 2: "b" has no target/],
    ["a b\nb c\nthis is not an arc\nc a\n", /line 3.*5 fields/],
    [",2\n2,3\n", /line 1.*no source/],
    ["Boston Paris\nNew York Boston\nParis Rome\n", /line 2.*quotes/],
    ["source,target,weight\na,b,0,5\n", /line 2.*4 fields, not 3/],
    ['a,b\nb,"c\n', /line 2.*never closes/],
    ["a b 1\nb c -2\n", /line 2.*negative/, weighted],
    ["a b 1\nb c heavy\n", /line 2.*not a number/, weighted],
    ["a b heavy\nb c 1\nc a 1\n", /line 1.*not a number/, weighted],
    ["a b heavy\n", /line 1.*not a number/, weighted],
    ["a b 1\nb c 1e999\n", /line 2.*not finite/, weighted],
    ["a b 1\nb c\n", /line 2.*missing/, weighted],
    ['a,b,"1,234"\n', /ambiguous.*--decimal/, weighted],
    ["a b\n", /no arc has a weight/, weighted],
    ["source,target,x\na,b,1\n", /no column "y".*"x"/, { weight: "y" }],
    ["# Nodes: 3 Edges: 3\n1 2\n2 3\n", /cut short/],
    ["% asym unweighted\n% 3 3 3\n1 2\n", /cut short/],
    ["% sym unweighted\n1 2\n", /undirected.*--as-directed/],
    ["# Undirected graph: x\n1 2\n", /undirected.*--as-directed/],
    ["Source,Target,Type\na,b,Undirected\n", /undirected.*--as-directed/],
    [",a,b,c\na,0,1,0\nb,0,0,1\n", /3 columns but 2 rows/],
    [",a,b,c\na,0,1,0\nb,0,0,1\nc,1", /line 4.*1 value, not 3/],
    ["0 1 0 0 0\n0 0 1 0 0\n0 0 0 1 0\n", /5 columns but 3 rows/],
    ["0 1 0 0\n0 0 1 0\n0 0 0 1\n", /4 columns but 3 rows/],
    ["a\u001b[2J\n", /a\\u001b\[2J/],
  ])("%j", async (text, message, options) => {
    await expect(read(text, options)).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringMatching(message),
    });
  });
});
