import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { graphFromArcs } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import { type RankOptions, rank } from "../src/index.js";
import { holdsResults } from "../src/read/recognise.js";
import { lines, namesOf, quietly, recordsOf } from "./kit.js";

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const json = JSON.stringify;

it.each([
  ["football.csv", "Borduria 3-0-0, Carpania 1-0-1, Drusia 0-1-1, Avalon 0-1-2", 0],
  ["left-right-winner.csv", "Curry 3-0-0, Noodles 2-1-1, Soup 1-0-2, Salad 0-1-3", 0],
  ["dominance-draw.csv", "ab 1-2-0, cd 1-2-1, ef 0-0-1", 0],
  ["ballots.soc", "Oak 37-0-14, Elm 35-0-16, Ash 30-0-21, Fir 0-0-51", 18],
])("reads %s", async (name, records, cost) => {
  const result = await quietly(fixture(name));
  expect([recordsOf(result), result.cost]).toEqual([records, cost]);
  expect(await holdsResults(fixture(name))).toBe(true);
});

describe("games", () => {
  // In each, Ann beats Bob, Cy loses to Bob, and Ann draws with Cy.
  const threeGames = (header: string, first: string, second: string, draw: string) =>
    lines(`${header} / Ann,Bob,${first} / Cy,Bob,${second} / Ann,Cy,${draw}`);
  const battles = [
    ["Ann", "Bob", "model_a"],
    ["Cy", "Bob", "model_b"],
    ["Ann", "Cy", "tie (bothbad)"],
  ].map(([model_a, model_b, winner]) => ({
    model_a,
    model_b,
    winner,
    conversation_a: [{ role: "user" }],
    tstamp: 1.7e9,
  }));
  const matches = [
    ["Ann", "Bob", [2, 1]],
    ["Cy", "Bob", [0, 1]],
    ["Ann", "Cy", [1, 1]],
    ["Bob", "Ann"],
  ].map(([team1, team2, ft]) => ({ team1, team2, ...(ft && { score: { ft, ht: [0, 3] } }) }));
  const lichess = [
    ["Ann", "Bob", "mate", "white"],
    ["Cy", "Bob", "resign", "black"],
    ["Ann", "Cy", "draw"],
  ].map(([white, black, status, winner]) => ({
    status,
    winner,
    players: { white: { user: { name: white } }, black: { user: { name: black } } },
  }));

  it.each<[string, string, RankOptions?]>([
    ["football-data", threeGames("HomeTeam,AwayTeam,HTHG,HTAG,FTHG,FTAG,FTR", "0,1,2,1,H", "1,0,1,2,A", "1,0,1,1,D")],
    ["football-data's other leagues", threeGames("Home,Away,HG,AG,Res", "2,1,H", "1,2,A", "1,1,D")],
    [
      "FiveThirtyEight",
      threeGames("team1,team2,proj_score1,proj_score2,score1,score2", "0.1,2,3,1", "2,1,0,1", "2,1,0,0"),
    ],
    ["points of the first side", threeGames("team1,team2,result1", "1", "0", "0.5")],
    [
      "a margin beside scores",
      threeGames("away_team,home_team,away_score,home_score,result", "7,6,-1", "6,7,1", "3,3,0"),
    ],
    ["openfootball", lines("Round,Team 1,FT,Team 2 / 1,Ann,2–1,Bob / 1,Cy,0-1,Bob / 2,Ann,1-1,Cy / 2,Bob,,Ann")],
    [
      "scores beside their sides",
      lines("Visitor/Neutral,PTS,Home/Neutral,PTS / Ann,99,Bob,98 / Cy,70,Bob,101 / Ann,1,Cy,1"),
    ],
    [
      "chess results",
      `${threeGames("White,Black,Result,WhiteElo,BlackElo", "1-0,1,2", "0-1,2,1", "1/2-1/2,1,2")}Bob,Ann,*,1,1\n`,
    ],
    ["Lichess's table", threeGames("white_id,black_id,winner", "white", "black", "draw")],
    ["an arena", threeGames("model_a,model_b,winner", "model_a", "model_b", "tie")],
    [
      "an arena's flags",
      threeGames("model_a,model_b,winner_model_a,winner_model_b,winner_tie", "1,0,0", "0,1,0", "0,0,1"),
    ],
    ["a winner by name", threeGames("player1,player2,winner", "Ann", "bob", "draw")],
    ["1, X and 2", threeGames("home,away,result", "1", "2", "X")],
    ["sets", threeGames("player_1,player_2,score", "4-6 6-3 7-6(5)", "6-0 3-6 2-6", "1-1")],
    ["a team's points and its opponent's", threeGames("team,opponent,pts,opp_pts", "2,1", "0,1", "1,1")],
    ["goals for and against", threeGames("Team,Opponent,GF,GA", "2,1", "0,1", "1,1")],
    ["wins and losses of a team", threeGames("team,opponent,result", "W", "L", "D")],
    [
      "games listed from both sides",
      lines("_iscopy,team_id,pts,opp_id,opp_pts / 0,Ann,2,Bob,1 / 1,Bob,1,Ann,2 / 0,Cy,0,Bob,1 / 0,Ann,1,Cy,1"),
    ],
    ["a draw column", lines("loser,winner,tie / Bob,Ann,no / Cy,Bob, / Cy,Ann,yes")],
    [
      "a draw that leaves the winner empty",
      threeGames("home,away,winner,loser,result", "Ann,Bob,", "Bob,Cy,", ",,tie"),
    ],
    ["no header", lines("Ann,2,Bob,1 / Cy,0,Bob,1 / Ann,1,Cy,1")],
    ["no header, and the winner third", lines("Ann,Bob,Ann / Cy,Bob,Bob / Ann,Cy,draw")],
    [
      "a title, semicolons and half points",
      lines("Club night /  / White;Black;Result / Ann;Bob;1 / Cy;Bob;0 / Ann;Cy;0,5"),
    ],
    ["odds beside scores", threeGames("home,away,home_goals,away_goals,draw", "1,0,3.4", "0,1,2.9", "0,0,3.1")],
    ["draws among the ways to win", lines("winner,loser,outcome / Ann,Bob,KO / Bob,Cy,points / Cy,Ann,Draw")],
    [
      "named scores",
      threeGames("us,them,for,against", "2,1", "0,1", "1,1"),
      { sideColumns: "us,them", scoreColumns: "3,4" },
    ],
    ["named values", threeGames("left,right,winner", "0", "1", "9"), { resultValues: "0,1,9" }],
    [
      "low scores that win",
      threeGames("home,away,home_score,away_score", "70,72", "75,71", "70,70"),
      { reverse: true },
    ],
    ["JSON", json(battles, null, 1)],
    ["JSON Lines", battles.map((battle) => json(battle)).join("\n")],
    ["openfootball's JSON", json({ name: "League", matches })],
    ["openfootball's rounds", json({ rounds: [{ matches: matches.slice(0, 2) }, { matches: matches.slice(2) }] })],
    ["Lichess's export", lichess.map((game) => json(game)).join("\n")],
  ])("reads %s", async (_, text, options) => {
    expect(recordsOf(await quietly(text, options))).toBe("Ann 1-1-0, Bob 1-0-1, Cy 0-1-1");
  });

  it.each([
    ["a labelled matrix", lines(",Ann,Bob,Cy / Ann,-,3,0 / Bob,1,-,2 / Cy,0,0,-")],
    ["a matrix with a corner", lines("wins,Cy,Ann,Bob / Ann,0,0,3 / Bob,2,1,0 / Cy,0,0,0")],
    ["counts of wins", lines("player1,player2,win1,win2 / Ann,Bob,3,1 / Cy,Bob,0,2")],
    ["pairs", lines("Ann,Bob / Ann,Bob / Bob,Ann / Bob,Cy / Ann,Bob / Bob,Cy")],
    ["an edge list", lines("source,target / Ann,Bob / Ann,Bob / Bob,Ann / Bob,Cy / Ann,Bob / Bob,Cy")],
  ])("reads %s", async (_, text) => {
    expect(recordsOf(await quietly(text))).toBe("Ann 3-0-1, Bob 3-0-3, Cy 0-0-2");
  });

  it("reads a bare matrix, a graph, a graph's file and gzip", async () => {
    expect(recordsOf(await quietly(lines("0 1 0 / 3 0 2 / 1 0 0")))).toBe("2 5-0-1, 3 1-0-2, 1 1-0-4");
    expect(
      namesOf(
        await quietly(
          graphFromArcs([
            ["b", "__proto__"],
            ["__proto__", "a"],
          ]),
        ),
      ),
    ).toEqual(["b", "__proto__", "a"]);
    expect(namesOf(await quietly("digraph { z -> y }", { fileName: "wins.dot" }))).toEqual(["z", "y"]);
    expect(namesOf(await quietly("flowchart TD\n  z --> y"))).toEqual(["z", "y"]);
    expect((await quietly(gzipSync(fixture("ballots.soc")))).cost).toBe(18);
  });

  it("shows names, keeps namesakes apart, and tells of walkovers", async () => {
    const notices: string[] = [];
    const text = lines(
      "draw_size,tourney_date,winner_id,winner_name,winner_rank,loser_id,loser_name,loser_rank,score / " +
        "32,20240101,7,Al Roe,9,8,Jo Lee,1,6-4 6-4 / 32,20240108,8,Jo Lee,1,9,Jo Lee,2,W/O",
    );
    const { ranking } = await rank(text, { onNotice: (notice) => notices.push(notice) });
    expect(ranking.map(({ id, key }) => [id, key])).toEqual([
      ["Al Roe", "7"],
      ["Jo Lee (8)", "8"],
      ["Jo Lee (9)", "9"],
    ]);
    expect(notices).toEqual([expect.stringContaining("--where 'score!=W/O'")]);
  });

  it("takes a margin from the sets, not from the points of a world ranking", async () => {
    const text = lines("Winner,Loser,WPts,LPts,Wsets,Lsets / a,b,900,50,2,0 / b,a,50,900,2,1 / a,c,900,N/A,2,0");
    expect((await quietly(text, { weight: "margin" })).upsets).toMatchObject([{ weight: 1, score: "2-1" }]);
  });

  it("tells of names that look alike", async () => {
    const notices: string[] = [];
    await rank(lines("winner,loser / Man City,b / b,man\u00a0city"), { onNotice: (notice) => notices.push(notice) });
    expect(notices).toEqual([expect.stringContaining("count as two entrants")]);
  });

  it("tells entrants called A and H from the codes for away and home", async () => {
    expect(namesOf(await quietly(lines("home,away,winner / A,H,A / A,B,A / H,B,H")))).toEqual(["A", "H", "B"]);
    expect(namesOf(await quietly(lines("home,away,result / A,B,A / C,B,H")))).toEqual(["C", "B", "A"]);
  });

  it("counts unplayed games, and lists an upset with its line", async () => {
    const rows =
      "2020-01-01,a,b,1,0 / 2020-01-02,a,b,NA,NA / 2020-01-03,a,b,1,4 / 2020-01-04,b,a,0,1 / 2020-01-05,a,b,,";
    const text = lines(`date,home,away,home_score,away_score / ${rows}`);
    const { read, upsets } = await quietly(text);
    expect(read).toMatchObject({
      count: 3,
      skipped: 2,
      description: "home against away, scores in home_score and away_score",
    });
    expect(upsets).toEqual([
      {
        winner: "b",
        loser: "a",
        winnerPlace: 2,
        loserPlace: 1,
        weight: 1,
        index: 2,
        line: 4,
        date: "2020-01-03",
        score: "4-1",
      },
    ]);
    const byMargin = await quietly(text, { weight: "margin" });
    expect([recordsOf(byMargin), byMargin.cost]).toEqual(["b 1-0-2, a 2-0-1", 2]);
    expect(namesOf(await quietly(text, { keepWhere: "date=2020-01-03" }))).toEqual(["b", "a"]);
  });

  it("weighs by a column only when asked, and says so", async () => {
    const text = lines("winner,loser,margin / a,b,1 / a,b,1 / b,a,2.5");
    const notices: string[] = [];
    expect((await rank(text, { onNotice: (notice) => notices.push(notice) })).cost).toBe(1);
    expect(notices).toEqual([expect.stringContaining('"margin" is not used')]);
    expect((await quietly(text, { weight: "margin" })).cost).toBe(2);
  });

  it.each([
    ["date", "2021-12-31", "2022-01-01"],
    ["Date", "31/12/21", "02/01/22"],
    ["date_game", "12/31/2021", "1/2/2022"],
    ["tourney_date", "20211231", "20220103"],
    ["UTCDate", "2021.12.31", "2022.01.01"],
    ["Date", "Fri Dec 31 2021", "Sat Jan 1 2022"],
    ["tstamp", "1640995199.5", "1640995200"],
  ])("compares a %s such as %s with a date", async (name, before, after) => {
    const result = await quietly(lines(`${name},winner,loser / ${before},a,b / ${after},b,c`), {
      where: "date>=2022-01-01",
    });
    expect([namesOf(result), result.read.excluded]).toEqual([["b", "c"], 1]);
  });
});

describe("ballots", () => {
  // Twice Oak, Elm, Ash; and once Elm, Oak, with Ash unlisted.
  const current =
    "# NUMBER VOTERS: 3 / # ALTERNATIVE NAME 1: Elm / # ALTERNATIVE NAME 2: Oak / # ALTERNATIVE NAME 3: Ash";
  it.each<[string, string, RankOptions?]>([
    ["PrefLib", `${current} / 2: 2, 1, 3 / 1: 1,2`],
    ["older PrefLib", "3 / 1,Elm  / 2,Oak / 3,Ash / 3,3,2 / 2,2,1,3 / 1,1,{2}"],
    ["choices", "voter,2nd choice,1st choice,3rd choice / x,Elm,Oak,Ash / y,Elm,Oak,Ash / z,Oak,Elm,"],
    [
      "choices beside their shares",
      "1st,1st (%),2nd,2nd (%),3rd / Oak,50,Elm,30,Ash / Oak,60,Elm,20,Ash / Elm,70,Oak,30,",
    ],
    ["choices of a numbered question", "Q3_rank_1,Q3_rank_2,Q3_rank_3 / Oak,Elm,Ash / Oak,Elm,Ash / Elm,Oak,"],
    ["counted choices", "count,rank1,rank2,rank3 / 2,Oak,Elm,Ash / 1,Elm,skipped,Oak"],
    ["choices without a header", "Elm,Oak / Oak,Elm,Ash / Oak,Elm,Ash"],
    ["a first ballot with one choice", "Ash / Oak,Elm,Ash / Oak,Elm,Ash / Elm,Oak", { unlisted: "ignore" }],
    ["ranks", "id,age,Ash,Elm,Oak / 1,40,3,2,1 / 2,31,3,2,1 / 3,57,,1,2"],
    [
      "a form's ranks",
      "Timestamp,Trees [Ash],Trees [Elm],Trees [Oak],Why / t,3rd,2nd,1st,a / t,Third choice,2,1, / t,,1st choice,2nd choice,b",
    ],
    [
      "a form's choices",
      "Timestamp,Top 3 [First choice],Top 3 [Second choice],Top 3 [Third choice] / t,Oak,Elm,Ash / t,Oak,Elm,Ash / t,Elm,Oak,",
    ],
    [
      "one question of a form",
      "Q [Ash],Q [Elm],Q [Oak],R [x],R [y] / 3,2,1,1,2 / 3,2,1,1,2 / ,1,2,2,1",
      { ballotColumns: "Q" },
    ],
    ["ranks after numbered voters", "person,Ash,Elm,Oak / 1,3,2,1 / 2,3,2,1 / 3,,1,2"],
    ["lists", "votes,ranking / 2,Oak > Elm > Ash / 1,Elm>Oak"],
    ["a form's lists", "ID,Order the trees / 1,Oak;Elm;Ash; / 2,Oak;Elm;Ash; / 3,Elm;Oak;"],
    [
      "a row for each mark",
      "judge,candidate,rank / x,Oak,1 / y,Oak,1 / x,Elm,2 / x,Ash,3 / y,Elm,2 / y,Ash,3 / z,Elm,1 / z,Oak,2",
    ],
    ["scores", "Ash,Elm,Oak / 10,70,90 / 5,6,7 / ,99,50", { layout: "ranks", reverse: true }],
    [
      "scores under their own flag",
      "who,Ash,Elm,Oak,Total / a,10,70,90,170 / b,0,6,7,13 / c,,99%,50 ± 2,149",
      { layout: "scores" },
    ],
    ["ranks in a column for each judge", "tree,J1,J2,J3 / Ash,3,3, / Elm,2,2,1 / Oak,1,1,2"],
    [
      "choices in a column for each judge",
      "Al,Bo,Cy / Oak,Oak,Elm / Elm,Elm,Oak / Ash,Ash,",
      { layout: "choices", transpose: true },
    ],
    ["ranks with 0 for none", "Ash,Elm,Oak / 3,2,1 / 3,2,1 / 0,1,2"],
    ["ranks from 0", "Ash,Elm,Oak / 2,1,0 / 2,1,0 / ,0,1", { layout: "ranks" }],
    ["counts before names, without a header", "2,Oak,Elm,Ash / 1,Elm,Oak"],
    ["counts before lists, without a header", "2,Oak > Elm > Ash / 1,Elm > Oak"],
    ["lists after their counts", "2 Oak>Elm>Ash / 1 Elm>Oak"],
    ["lists before their counts", "Oak>Elm>Ash * 2 / Elm>Oak * 1"],
    ["lists before a column of counts", "Oak>Elm>Ash,2 / Elm>Oak,1"],
    ["counts and commas", "2:Oak,Elm,Ash / 1:Elm,Oak"],
    ["ranks with -1 for none", "Ash,Elm,Oak / 3,2,1 / 3,2,1 / -1,1,2", { layout: "ranks" }],
    ["scores by year", "tree,2020,2021,2022 / Ash,1,1, / Elm,2,2,9 / Oak,3,3,8", { layout: "scores", transpose: true }],
    ["lists as Python prints them", `ranking / "['Oak', 'Elm', 'Ash']" / "['Oak', 'Elm', 'Ash']" / "['Elm', 'Oak']"`],
    ["PrefLib's categories", `# DATA TYPE: cat / ${current} / 2: 2,1,3 / 1: {1},{},2`],
    ["ABIF", '{"title": "x"} / =O:[Oak] / [Elm]: E / # a comment / 2: O > E > "Ash" # another / 1 * [Elm]>O'],
    ["ABIF with ratings", "2: Ash/0, Elm/3, Oak/5 / 1: Elm/4 > Oak/1"],
    ["JSON", '[["Oak","Elm","Ash"],["Oak","Elm","Ash"],["Elm","Oak"]]'],
  ])("reads %s", async (_, text, options) => {
    const result = await quietly(lines(text), options);
    expect([recordsOf(result), result.cost]).toEqual(["Oak 4-0-1, Elm 3-0-2, Ash 0-0-4", 1]);
  });

  it("keeps a candidate whose name could be a voter's number", async () => {
    expect(namesOf(await quietly(lines("id,Yes,No,Maybe / 1,2,1,3 / 2,3,1,2 / 3,1,2,3")))).toEqual([
      "No",
      "Yes",
      "Maybe",
    ]);
  });

  it.each([`${current} / 3: 2,{1,3}`, "Ash,Elm,Oak,count / 2,2,1,3", "count,ballot / 3,Oak>Elm=Ash"])(
    "takes no result from a tie in %s",
    async (text) => expect(recordsOf(await quietly(lines(text)))).toBe("Oak 6-0-0, Ash 0-0-3, Elm 0-0-3"),
  );
});

it.each<[string, RegExp, RankOptions?]>([
  ["left,right,winner / a,b,left / a,b,maybe / a,b,right", /line 3: the result "maybe" in "winner" is unknown/],
  ["left,right,winner / a,b,a / b,c,a", /line 3: the result "a" .* neither "b" nor "c"/],
  ["left,right,winner / a,b,0 / b,c,1", /line 2: .*--result-values/],
  ["winner,loser,draw / a,b,no / a,b,perhaps", /line 3: the result "perhaps" in "draw"/],
  ["home,away,home_score,away_score / a,b,1,0 / a,b,2,1 / a,b,two,0", /line 4: the score "two"/],
  ["home,away,home_score,away_score / a,b,1,0 / a,b,2,", /line 3: the score ""/],
  ["winner,loser / a,b / c,c", /line 3: "c" plays itself.*--ignore-self-loops/],
  ["winner,loser / a,b / c,", /line 3: "loser" is empty/],
  [",a,b,c / a,0,1,2 / b,1,4,0 / c,0,1,0", /line 3: "b" plays itself/],
  ["# ALTERNATIVE NAME 1: Elm / # ALTERNATIVE NAME 2: Oak / 1: 1,{2,1", /line 3: .* is not a ballot/],
  ["=a:[Elm] / 2: a>b / 3 a>b", /line 3: "3 a>b" is not a ballot/, { fileName: "x.abif" }],
  ["Mayor 1st choice,Mayor 2nd choice,Clerk 1st choice / a,b,x", /second column for place 1.*--ballot-columns 1,2/],
  ["# ALTERNATIVE NAME 1: Elm / # ALTERNATIVE NAME 2: Oak / 1: 1,3", /line 3: the header has no candidate 3/],
  ["# NUMBER ALTERNATIVES: 2 / # NUMBER VOTERS: 9 / 1: 1,2", /promises 9 voters.*cut short/],
  ["# DATA TYPE: wmd / 1,2,1", /line 1: PrefLib's type "wmd".*feedarc solve/],
  ["Ash,Elm / 1,2 / 2,1 / 1,2 / 1,best", /line 5: the rank "best" of "Elm"/],
  ["Q [a],Q [b],R [a],R [b] / 1,2,2,1", /several questions: "Q", "R"/],
  ["home,away / a,b / b,c", /cannot tell who won. The columns are "home", "away". For games/],
  ["Ash,Elm,Oak / 5,4,4 / 3,5,2", /cannot tell who won/],
  ["week,team,opponent,points / 1,a,b,3 / 1,c,d,1", /cannot tell who won/],
  ["team,W,L / a,3,1 / b,1,3", /cannot tell who won/],
  ["Ash,Elm / 1,2 / 2,1 / 1,2 / 4,5", /line 5: the rank "4" of "Ash" is not from 1 to 2/],
  ["winner,loser", /no results in it.$/],
  ["year,from,to,points", /no results.*--no-header/],
  ["winner,loser / a,b", /a margin needs two scores/, { weight: "margin" }],
  ["winner,loser / a,b", /no column is named "x"/, { weight: "x" }],
  ["date,winner,loser / 01/06/2022,a,b", /line 2: .* the day or the month/, { where: "date>=2022-03-01" }],
  ['{"winner":"a","loser":"b"} / {"winner":', /line 2: this is not valid JSON/],
])("refuses %s", async (text, message, options) => {
  await expect(quietly(lines(text), options)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

it.each([
  "source,target / a,b",
  "1 2 / 2 3",
  "a b / b c",
  "a,b,3 / b,c,1",
  ",a,b / a,0,1 / b,1,0",
  "digraph { a -> b }",
  '{"nodes":[],"links":[]}',
  "",
  'digraph { a [label="x"], b [label="y"] / a -> b }',
  "graph [ directed 1 node [ id 1 ] edge [ source 1",
])("does not take %j for results", async (text) => expect(await holdsResults(lines(text))).toBe(false));
