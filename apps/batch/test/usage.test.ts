import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { version } from "../package.json";
import { sandbox } from "./sandbox.js";

const files = {
  "ring.txt": "a b\nb c\nc a\n",
  "malformed.txt": "1 2\n2 3\n3\n3 1\n",
  "negative.csv": "source,target,weight\na,b,1\nb,a,-2\n",
  "words.csv": "source,target,weight\na,b,1\nb,c,2\nb,a,heavy\n",
  "absent.txt": "a c\n",
  "cut.json": '{"schema": "feedarc.result/1", "co',
};
const { run, folder } = sandbox(files);

it("prints its version, and help with examples", () => {
  expect(run("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(run("--help")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/hierarchy:.*solve.*ranking:.*rank.*cycles:.*check.*Examples:/s),
  });
});

it("shows the common flags under --help, and offers a rare one for a slip", () => {
  const { stdout } = run("solve --help");
  expect(["--time-limit", "--help-all", "--delimiter"].map((flag) => stdout.includes(flag))).toEqual([
    true,
    true,
    false,
  ]);
  expect(run("solve ring.txt --delimter").stderr).toContain("Did you mean --delimiter");
});

it.each([
  ["solve missing.txt", /missing\.txt.*no such file/],
  ["solve malformed.txt", /malformed\.txt.*line 3/],
  ["solve negative.csv --weighted", /negative\.csv.*line 3.*-2/],
  ["solve words.csv --weighted", /words\.csv.*line 4.*heavy/],
  ["solve ring.txt --time-limt 3", /unknown option.*Did you mean --time-limit/s],
  ["solve ring.txt --time-limit 10s", /--time-limit.*'10s'.*Give a number/],
  ["solve ring.txt --method magic", /magic.*auto, anneal/],
  ["solve ring.txt --keep ring.txt", /cycle.*a -> b/],
  ["solve ring.txt --keep absent.txt", /a -> c/],
  ["solve ring.txt --start cut.json", /cut\.json/],
  ["solve missing.txt -o result.xyz", /result\.xyz.*extension/],
  ["solve missing.txt -o nowhere/result.json", /folder nowhere does not exist/],
  ["solve words.csv -o ./words.csv", /an input of this command/],
  ["solve ring.txt -o marked.txt", /--acyclic/],
  ["solve ring.txt --acyclic remove", /-o acyclic\.csv/],
  ["solve ring.txt ring.txt", /too many arguments/],
  ["verify ring.txt missing.json", /missing\.json.*no such file/],
  ["slove ring.txt", /Did you mean solve/],
])("exits 2 on `feedarc %s`, naming the cause and writing nothing", (args, cause) => {
  const { status, stdout, stderr } = run(args);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(readdirSync(folder).sort()).toEqual(Object.keys(files).sort());
});
