import { describe, expect, test } from "vitest";
import { type ParseOptions, parseGraph } from "../src/index.js";
import { read } from "./read.js";

const guesses = async (text: string, options?: ParseOptions) => (await parseGraph(text, options)).guesses?.join("\n");

describe("the ends are chosen as a pair, and the choice is said", () => {
  test.each([
    ["task,depends_on,start,end\na,b,1,2\nb,a,2,3\n", 'from "task" to "depends_on", not from "start" to "end"'],
    ["start,end,job,needs\n1,2,a,b\n2,3,b,a\n", 'from "job" to "needs"'],
    ["boss,staff,from,to\na,b,2001,2003\nb,a,2003,2005\n", 'from "boss" to "staff"'],
    ["from,to,x,y\n2020-01-01,2020-02-01,a,b\n2020-02-01,2020-03-01,b,a\n", 'from "x" to "y"'],
    ["source,package,file,imports\nnpm,x,a,b\nnpm,x,b,a\n", 'from "file" to "imports"'],
    ["2020-01-01,a,b\n2020-01-02,b,a\n", "from column 2 to column 3"],
    ["a likes b\nb hates a\n", "from column 1 to column 3"],
  ])("%j", async (text, reading) => {
    expect(await read(text)).toMatchObject({ arcs: "a>b b>a", notices: expect.stringContaining(reading) });
    expect(await guesses(text)).toContain("--source-column");
  });

  test("names that meet only far down the file count", async () => {
    const rows = Array.from({ length: 600 }, (_, i) => `k${i},n${i},n${(i + 300) % 600}\n`);
    expect((await read(`ticket,one,other\n${rows.join("")}`)).arcs).toMatch(/^n0>n300 /);
  });

  test("one flag leaves the other end to the data", async () => {
    expect((await read("note,x,y\np,a,b\nq,b,a\n", { targetColumn: "x" })).arcs).toBe("b>a a>b");
  });

  test.each<[string, ParseOptions?]>([
    ["source,target,weight,kind\na,b,1,x\nc,d,2,y\n"],
    ["source,target,source_label,target_label\na,b,p,q\nc,d,q,p\n"],
    [",from,to\n0,a,b\n1,c,d\n"],
    ["a b 5\nc d 3\n"],
    ["task,needs,start,end\na,b,1,2\n", { sourceColumn: "task", targetColumn: "needs" }],
  ])("%j leaves nothing to choose", async (text, options) => {
    expect(await guesses(text, options)).toBeUndefined();
  });

  test.each([
    "from,to,boss,staff\nx,y,a,b\nx,z,b,a\n",
    "name,count\na,1\nb,2\n",
    "from,to\n1,2.0\n2,1.0\n",
    "0,5,6\n1,6,7\n2,7,5\n",
    'source,target\na,"b,c"\nb,x\nc,x\n',
  ])("%j, in which cycles could hide, is a guess", async (text) => {
    expect(await guesses(text)).toBeDefined();
  });
});

test.each([
  ['task,days,depends_on\nA,3,\nB,2,A\nC,1,"A; B"\n', "B>A C>A C>B", "as a list"],
  ['job,needs\nA,"B,libc"\nB,A\n', "A>B A>libc B>A", "as a list"],
  ["older,newer,n,m\n2001,2002,1,2\n2002,2001,2,1\n", "2001>2002 2002>2001", ""],
  ["id,name,manager_id\n1,Ann,\n2,Bob,1\n", "2>1", "no arc"],
  [
    "pollinator,plant\nbee,rose\nbee,daisy\nfly,rose\nmoth,daisy\n",
    "bee>rose bee>daisy fly>rose moth>daisy",
    "--no-header",
  ],
  ["0,1\n1,2\n", "0>1 1>2", "--header"],
  ["from,to,Freq\na,a,0\na,b,2\n", "a>a a>b", '--where "Freq>0"'],
  ["source,x,y,z\na,1,0,0\nb,0,1,1\n", "a>x b>y b>z", "share no label"],
  [",a,b,Both\na,0,2,2\nb,1,0,1\nBoth,1,2,3\n", "a>b b>a", "totals"],
  [",a,All\na,0,1\nAll,1,0\n", "a>All All>a", ""],
  ["from,start,mid,end\nstart,0,1,0\nmid,0,0,1\nend,1,0,0\n", "start>mid mid>end end>start", ""],
  ["a b b c\n", "a>b b>c", "tsort"],
])("%j", async (text, arcs, notice) => {
  expect(await read(text)).toMatchObject({ arcs, notices: expect.stringContaining(notice) });
});

test.each([
  ["Row Labels,Sum of n\na,3\nb,3\n", /tabular form/],
  ["a 2\nb {}\nb 0\n", /line 3: expected 1 more successor/],
  ["a 2\nb {}\n", /cut short/],
  ["from to\nNew York Rome\nRome New York\n", /line 2.*quotes/],
])("%j is refused", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test.each([
  "date,home_team,away_team,home_score,away_score\n2021-03-01,A,B,0,2\n2021-03-08,B,C,3,1\n",
  "Div,HomeTeam,AwayTeam,FTHG,FTAG,FTR\nE0,A,B,1,0,H\nE0,B,C,1,1,D\n",
  "left,right,winner\nSoup,Curry,right\nCurry,Rice,left\n",
  "White,Black,Result\nAnn,Bob,1-0\nBob,Cy,1/2-1/2\n",
  "Voter,Rank 1,Rank 2,Rank 3\nv1,a,b,c\nv2,c,b,a\n",
  "a,b,c\nb,c,a\nc,b,a\n",
])("%j is sent to rank", async (text) => {
  const { notices } = await read(text);
  expect(notices).toContain("feedarc rank");
  expect(notices).not.toContain("--weight");
});
