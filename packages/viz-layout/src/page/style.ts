// In the dark theme, pictures and their keys are inverted with their hues kept, so that one set of colours serves both.
export const PAGE_STYLE = `
:root { color-scheme: light dark; --paper: #fff; --ink: #1f2328; --muted: #59636e; --rule: #d0d7de; --edge: #818b98; --hover: #eef1f4; --link: #0663a9; --notice: #fff8c5; --tone: none; }
@media (prefers-color-scheme: dark) {
  :root { --paper: #141414; --ink: #e6e8eb; --muted: #a5adb7; --rule: #3a3f46; --edge: #737b85; --hover: #262a2f; --link: #79b8f3; --notice: #3b3212; --tone: invert(0.92) hue-rotate(180deg); }
}
body { margin: 0; height: 100vh; height: 100dvh; display: flex; font: 14px/1.4 system-ui, sans-serif; color: var(--ink); background: var(--paper); }
main, aside { display: flex; flex-direction: column; min-width: 0; min-height: 0; }
main { flex: 1; }
#picture { flex: 1; min-height: 0; position: relative; overflow: hidden; cursor: grab; touch-action: none; user-select: none; }
#picture > svg, #picture > canvas { position: absolute; width: 100%; height: 100%; filter: var(--tone); }
#picture:focus-visible::after { content: ""; position: absolute; inset: 0; border: 2px solid var(--link); pointer-events: none; }
#tip { position: absolute; left: 0; top: 0; padding: 3px 8px; border-radius: 4px; background: var(--ink); color: var(--paper); font-size: 12px; pointer-events: none; }
#tip:empty { display: none; }
#strip { display: flex; align-items: end; gap: 8px; padding: 4px 12px 8px; }
#key { flex: 1; min-width: 0; font-size: 12px; line-height: 15px; }
#key > span { display: inline-block; margin-right: 10px; overflow-wrap: anywhere; }
#key > span i { display: inline-block; width: 10px; height: 10px; margin-right: 4px; }
#key i { filter: var(--tone); }
#ramps { display: grid; grid-template-columns: auto 1fr; gap: 0 22px; align-items: center; margin-left: 8px; }
#ramps i { display: block; height: 12px; }
#ramps .ticks { position: relative; height: 15px; }
#ramps .ticks span { position: absolute; translate: -50%; }
#ramps .ticks, #ramps .ticks + span { color: var(--muted); align-self: start; }
#zoom, nav { display: flex; align-items: center; gap: 4px; }
button, input { font: inherit; padding: 5px 10px; border: 1px solid var(--edge); border-radius: 6px; color: inherit; background: var(--paper); }
button { min-width: 34px; }
button[aria-disabled="true"] { opacity: 0.4; cursor: default; }
input { width: 100%; box-sizing: border-box; }
aside { width: min(420px, 42vw); border-left: 1px solid var(--rule); overflow-wrap: anywhere; }
#controls { display: grid; gap: 6px; padding: 10px 14px; border-bottom: 1px solid var(--rule); }
#controls > * { min-width: 0; }
nav button { flex: none; }
output { min-width: 0; margin-left: 4px; overflow: hidden; color: var(--muted); font-size: 12px; text-overflow: ellipsis; white-space: nowrap; }
#side { flex: 1; padding: 10px 14px; overflow: auto; }
h1 { font-size: 17px; margin: 0; }
.exploring h1 { font-size: 12px; font-weight: normal; color: var(--muted); }
.exploring .at-start { display: none; }
h2 { font-size: 16px; margin: 12px 0 2px; outline: 0; }
h3 { font-size: 13px; margin: 14px 0 2px; }
p { margin: 6px 0; color: var(--muted); }
dl { display: grid; grid-template-columns: fit-content(45%) 1fr; gap: 1px 12px; margin: 8px 0; }
dt, small, th { color: var(--muted); }
dd { margin: 0; }
small { display: block; font-size: 12px; }
a { color: var(--link); }
.contents a { display: inline-block; margin-right: 14px; padding: 3px 0; }
#panel ul { margin: 0; padding: 0; list-style: none; }
#panel li > a, #panel li > span { display: block; padding: 3px 6px; border-radius: 4px; color: inherit; text-decoration: none; }
#panel li > a:hover, tr:has(a:hover) { background: var(--hover); }
.more { margin-top: 4px; border: 0; color: var(--link); }
.table { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th { font-size: 11px; font-weight: normal; }
th, td { padding: 0 3px; border-bottom: 1px solid var(--rule); text-align: right; white-space: nowrap; }
th.name, td.name { width: 100%; min-width: 7em; padding-left: 8px; text-align: left; white-space: normal; }
td a { display: block; padding: 3px 0; text-decoration: none; }
details { margin: 8px 0; }
details ul { margin: 4px 0; padding-left: 18px; font-size: 12px; }
summary { padding: 3px 0; }
button, summary, [data-node], [data-link], [data-target] { cursor: pointer; }
.notice { padding: 4px 8px; border-radius: 6px; background: var(--notice); color: inherit; }
.arcs.kept { pointer-events: none; }
.target { fill: none; stroke: transparent; stroke-width: 12px; vector-effect: non-scaling-stroke; pointer-events: stroke; }
.focused [data-link]:not(.lit) { stroke-opacity: 0.05; fill-opacity: 0.05; }
.focused [data-node]:not(.lit) { fill-opacity: 0.3; stroke-opacity: 0.3; }
[data-link].lit { stroke-opacity: 1; fill-opacity: 1; stroke-width: 2px; }
.kept .lit { stroke-width: 1.4px; }
.kept .lit:not([stroke]) { stroke: #424a53; fill: #424a53; }
.chosen rect:first-of-type, .chosen circle { fill: #ffe58a; stroke: #1f2328; stroke-width: 2px; }
@media (max-width: 700px) {
  body { flex-direction: column; }
  aside { width: auto; height: 45%; border: 0; border-top: 1px solid var(--rule); }
  #controls { padding: 6px 14px; }
  #strip { flex-wrap: wrap; justify-content: end; gap: 2px; padding-bottom: 4px; }
  #key { flex-basis: 100%; }
  .if-wide { display: none; }
}
`;
