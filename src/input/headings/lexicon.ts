/** The words of headings. Each key is what its spellings say, in the few words that meanings.ts uses. */
const SPELLINGS: Readonly<Record<string, string>> = {
  // Whose it is.
  structure: "struct struc strc str",
  manhole: "mh mnh smh node junction chamber vault tank wetwell well pit cb catchbasin basin asset facility feature",
  pipe: "conduit link culvert sewer line pn",
  // What is measured.
  level: "elevation elev ele elv el lvl lev z rl aod navd ngvd msl masl asl amsl ahd nap ad datum",
  depth: "dep dpth dpt deep bgs bgl",
  thickness: "thk thck thkns thickn thick",
  diameter: "dia diam diametre ø φ dn",
  radius: "",
  length: "len lgth lngth long l",
  width: "wid wd wdth wide breadth",
  height: "ht hgt hght h",
  size: "dimension dim",
  weight: "wt wgt mass",
  material: "matl mat mtl",
  construction: "const constr",
  description: "desc descr",
  code: "cd",
  type: "typ kind shape category subtype",
  id: "no nr num number # name label ref reference mark tag identifier designation",
  inside: "inner internal interior int clear",
  outside: "outer external exterior ext",
  "outside diameter": "od",
  "unit weight": "density",
  // Where it is measured.
  rim: "",
  "rim level": "tg tog tor",
  cover: "cvr",
  "cover level": "cl",
  casting: "grate grating frame lid hatch",
  "structure bottom": "bos",
  invert: "inv invt flowline",
  "invert level": "il ie fl",
  ground: "grade grnd gnd grd surface terrain",
  "ground level": "gl fg fgl gse",
  "existing ground level": "eg",
  top: "",
  roof: "",
  wall: "",
  bottom: "bot btm bott",
  floor: "flr",
  base: "",
  slab: "",
  sump: "",
  fill: "overburden",
  soil: "earth",
  concrete: "conc",
  barrel: "shaft",
  cone: "",
  neck: "",
  boring: "borehole bh",
  area: "",
  water: "",
  "water level": "wl hwl dwl dhw mhw swl wse wsel",
  flood: "",
  "flood level": "bfe dfe",
  groundwater:
    "gw gwt hwt shw saturation watertable shwt shgw shgwt eshwt eshgw eshgwt hgw hgwt phreatic piezometric piezometer piezo",
  "groundwater level": "gwl gwe hgwl shwl wte",
  "groundwater depth": "dtw dtgw gwd",
  required: "reqd req target",
  fs: "fos",
  saturated: "sat",
  unit: "",
  // Which of several.
  in: "incoming",
  out: "outgoing outlet",
  inlet: "",
  start: "from upstream us up begin",
  stop: "downstream ds down end",
  side: "n s e ne nw se sw north south east west a b c low lowest",
  w: "",
  max: "maximum",
  high: "highest seasonal",
  min: "minimum",
  total: "",
  overall: "",
  existing: "exist ex natural original",
  object: "fid oid gid global gis",
  slope: "gradient manning",
  // These add nothing.
  "": "of the at to below above and",
  plain:
    "design proposed prop final finished nominal nom actual measured surveyed built insertion data detail info plan est estimated approx assumed",
  // These belong to something other than the structure's own body.
  other:
    "lateral main drain opening hole access weir orifice baffle pump flow flooding surcharged hydraulic hgl " +
    "pond ponding ponded init initial sur gutter curb kerb throat road street pavement trench excavation bedding backfill date " +
    "year ha acre catchment drop channel bench benching step ladder silt sediment rock bedrock liquid alarm lining liner " +
    "influent effluent discharge connection connecting stub penetration boot valve vent " +
    "x y easting northing lat latitude lon longitude coord coordinate chainage offset sheet dwg drawing page zone cost " +
    "price qty quantity count population cfs mgd gpm lps velocity capacity head frost note remark comment crown obvert " +
    "ac km mile angle bearing rotation rev revision phase lot age score rating",
};

/** Phrases that say one thing. */
export const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/\b(?:ground ?water|water table|w table|w t)(?: table)?\b|^seasonal high$/g, "groundwater"],
  [/\bwt (?=el|level|dep)/g, "groundwater "],
  [/\b(?:factor of safety|safety factor|fo s)\b/g, "fs"],
  // The next six say too little for a column to be read, but enough for it to be doubted.
  [
    /\b(?:perched|artesian|stabili[sz]ed|seasonal)(?: high)?(?: water\b|(?= (?:head|level|el|dep)))(?: head)?/,
    "groundwater sort",
  ],
  [
    /\b(?:\d+ (?:yr|year)(?= (?:ws|wl|water|el|level|stage))|(?:high |king )?tide|surge|design high water)\b(?: water)?/,
    "flood",
  ],
  [/\bflood(?:ing| zone)(?= (?:el|level))/, "flood"],
  [/\b(?:pump floor|benching|silt trap|catch ?pit)(?= (?:el|level|depth))/, "sump part"],
  [/\bcover (?:at|under|below) (?:road|street|pavement)/, "cover there"],
  [/^(?:(?:design|allowable|spec\w*) (?:fo?s|sf)|sf (?:req\w*|min)|(?:req\w*|min) sf)\b/, "criterion"],
  [/^(?:part|product|family|model)(?: (?:size )?(?:name|family|type|description))?$/, "description"],
  [/\b(?:catch basin|wet well|man hole|m h)\b/g, "manhole"],
  [/^to ?(?=mh|node|manhole|str|$)|^to\b/, "stop "],
  [/^(manhole|mh|node|structure) to\b(?! (?:mh|manhole|node))/, "$1 stop"],
  [/^t (?:g|c)$/, "rim"],
  [/^t (?=grate|rim|cover|casting|frame)/, "top "],
  [/\bl ?x ?w$/, "size"],
  [/\bdepth of water$/, "liquid"],
  [/^wt$/, "water weight"],
  [/\b(?:sewer|storm|sanitary|drainage) (?=mh|manhole|str)/, ""],
  [/\b(?:number|no|num) of\b/g, "count"],
  [/\bflow line\b/g, "invert"],
  // "Manhole From GL" is the ground at a pipe's start.
  [/^(manhole |mh |node |structure )?from (?=\w)/, "$1start "],
  [/\b(?:below|from) (?:existing )?(?:ground|grade|surface|gl)(?: level| surface)?\b/g, "depth"],
  [/\b([ud]) s\b/g, "$1s"],
  [/\b(el|elev|elevation|level|inv|invert|il|gl|rim|ground) dn\b|^dn(?= (?:el|inv|il|gl|rim|ground|node))/g, "$1 stop"],
  [/\bm(?=bg[ls]|aod|asl)/, "m "],
  [/\bin (?=(?:depth|bg[ls])$)/, "inches "],
  [/\b(?:above )?(?:mean )?sea level\b|\b(?:navd|ngvd) \d+\b/g, " level"],
  [/\b(?:us |international )?survey (?=f)|\bus (?=f[et])|\bas (?=built)/g, ""],
];

const WORDS = new Map<string, readonly string[]>(
  Object.entries(SPELLINGS).flatMap(([said, spellings]) => {
    const words = said.split(" ").filter(Boolean);
    const own = words.length === 1 && !["other", "plain", "side"].includes(said) ? words : [];
    return [...own, ...spellings.split(" ")]
      .filter(Boolean)
      .map((spelling) => [spelling, said === "other" ? [said, spelling] : words] as const);
  })
);

/** A GIS table cuts its headings at ten letters. */
const OFTEN_CUT = ["elevation", "diameter", "thickness", "material", "structure", "invert"];

function wordFor(token: string): readonly string[] | undefined {
  const whole = token.length > 3 ? OFTEN_CUT.find((word) => word.startsWith(token)) : undefined;
  return WORDS.get(whole ?? token) ?? (token.length > 3 ? WORDS.get(token.replace(/s$/, "")) : undefined);
}

/** What a word says, or words run together as in RIMELEV. Undefined for one that is not known. */
export function wordsIn(token: string): readonly string[] | undefined {
  const whole = wordFor(token);
  if (whole || token.length > 24) return whole;
  for (let end = token.length - 2; end >= 2; end--) {
    const first = wordFor(token.slice(0, end));
    const rest = first?.length ? wordsIn(token.slice(end)) : undefined;
    if (first && rest?.length) return [...first, ...rest];
  }
  return undefined;
}
