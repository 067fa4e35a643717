// What people call the columns of an edge list. Words are compared without case, accents or punctuation.
// A header in other words is still recognised by its shape, or named with a flag.

const words = (list: string): string[] => list.normalize("NFD").replace(/\p{M}/gu, "").split(" ");

const NAMES = {
  /** Earlier words win: `from` beats `module` when a table has both. */
  source:
    "source src from tail origin sender winner citing caller importer dependent predecessor pred parent regulator " +
    "follower start ego tf upstream exporter before quelle von ursprung absender gewinner sieger origine de " +
    "depart gagnant origen fuente desde ganador origem fonte vencedor sorgente da bron van källa från kilde fra " +
    "lähde zrodlo źródło zdroj od kaynak forrás источник откуда от джерело πηγή 源 来源 起点 源节点 始点 ソース 출발 소스 " +
    "مصدر المصدر מקור node1 vertex1 v1 id1 nodea u module package task",
  target:
    "target tgt trg dst dest destination to head receiver recipient loser cited callee imported imports dependency " +
    "dependson requires successor succ child regulated followee end alter sink downstream after ziel nach " +
    "empfänger verlierer cible vers arrivee perdant destino objetivo hasta hacia perdedor alvo para destinazione " +
    "doel naar mål till til kohde cel cíl do hedef цель приёмник куда кому назначение ціль στόχος 目标 终点 目标节点 " +
    "終点 ターゲット 도착 대상 타겟 هدف الهدف יעד node2 vertex2 v2 id2 nodeb v",
  weight:
    "weight weights value w wt cost count strength flow amount capacity score frequency freq gewicht wert anzahl " +
    "poids valeur peso valor valore waarde vikt vekt vægt paino waga váha ağırlık súly вес вага βάρος 权重 重み 가중치 وزن",
};

export type Role = keyof typeof NAMES;

const vocabulary: Partial<Record<Role, string[]>> = {};

export const plainName = (name: string): string =>
  name
    .toLowerCase()
    .normalize("NFD")
    .replace(/[^\p{L}\p{N}]/gu, "");

/** The column whose name best fits the role, or -1. `FromNodeId` and `weight (kg)` count as `from` and `weight`. */
export function columnFor(role: Role, header: string[]): number {
  if (!header.some((name) => /[^\d.-]/.test(name))) return -1;
  vocabulary[role] ??= words(NAMES[role]);
  const known = vocabulary[role];
  let best = -1;
  let bestRank = Number.POSITIVE_INFINITY;
  header.forEach((name, column) => {
    const plain = plainName(name.replace(/\s*[([][^([]*$/, ""));
    const stem = plain.replace(/^(node|id|edge|arc|link)|(node|vertex|module|package|file)?(id|name|label|key)?$/g, "");
    const rank = known.includes(plain) ? known.indexOf(plain) : known.indexOf(stem) + 0.5;
    if (rank < 0 || rank >= bestRank) return;
    best = column;
    bestRank = rank;
  });
  return best;
}

/** Whether the row names both a source and a target column. Single letters are too often ids to count alone. */
export function namesBothEnds(row: string[]): boolean {
  const ends = [columnFor("source", row), columnFor("target", row)];
  return (
    ends[0] !== ends[1] && ends.every((column) => column >= 0 && !/^(u|v\d?|(node|id|vertex)\w)$/i.test(row[column]))
  );
}
