export const PAGE_STYLE = `
body { margin: 0; height: 100vh; display: flex; font: 14px/1.4 system-ui, sans-serif; color: #1f2328; background: #fff; }
main { flex: 1; min-width: 0; min-height: 0; position: relative; }
main > svg, main > canvas { display: block; width: 100%; height: 100%; cursor: grab; touch-action: none; user-select: none; }
nav { position: absolute; right: 12px; bottom: 12px; }
nav button, input { font: inherit; padding: 6px 12px; border: 1px solid #afb8c1; border-radius: 6px; background: #fff; }
aside { width: 320px; padding: 14px; overflow: auto; border-left: 1px solid #d0d7de; overflow-wrap: anywhere; }
input { width: 100%; box-sizing: border-box; }
#tip { position: absolute; left: 0; top: 0; padding: 3px 8px; border-radius: 4px; background: #1f2328; color: #fff; font-size: 12px; pointer-events: none; }
#tip:empty { display: none; }
header { margin-bottom: 12px; }
header p { margin: 2px 0 4px; }
header span { display: inline-block; margin-right: 10px; font-size: 12px; }
header i { display: inline-block; width: 9px; height: 9px; margin-right: 4px; }
h1 { font-size: 16px; margin: 0; }
dl { display: grid; grid-template-columns: fit-content(45%) 1fr; gap: 1px 12px; margin: 8px 0; }
dt, small { color: #59636e; }
dd { margin: 0; }
small { display: block; font-size: 12px; }
.more button { color: #0663a9; }
h2 { font-size: 16px; margin: 14px 0 2px; }
h3 { font-size: 13px; margin: 14px 0 2px; }
p { margin: 8px 0; color: #59636e; }
ul { margin: 0; padding: 0; list-style: none; }
li button { width: 100%; padding: 2px 6px; border: 0; border-radius: 4px; background: none; font: inherit; text-align: left; }
li:not(:has(button)) { padding: 2px 6px; }
li button:hover { background: #eef1f4; }
button, [data-node], [data-link], [data-target] { cursor: pointer; }
.notice { padding: 8px; border-radius: 6px; background: #fff8c5; color: inherit; }
.exploring .notice { display: none; }
.arcs.kept { pointer-events: none; }
.target { fill: none; stroke: transparent; stroke-width: 12px; vector-effect: non-scaling-stroke; pointer-events: stroke; }
.focused [data-link]:not(.lit) { stroke-opacity: 0.05; fill-opacity: 0.05; }
.focused [data-node]:not(.lit) { fill-opacity: 0.3; stroke-opacity: 0.3; }
[data-link].lit { stroke-opacity: 1; fill-opacity: 1; stroke-width: 2px; }
.kept .lit { stroke: #424a53; fill: #424a53; stroke-width: 1.4px; }
.chosen rect:first-of-type, .chosen circle { fill: #ffe58a; stroke: #1f2328; stroke-width: 2px; }
@media (max-width: 700px) {
  body { flex-direction: column; }
  aside { width: auto; height: 35vh; border: 0; border-top: 1px solid #d0d7de; }
}
`;
