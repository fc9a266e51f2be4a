const { stepsFormula } = require("../../src/taskpane/trace/steps-formula");

const traced = (formula) => stepsFormula({ sheet: "My job", row: 1, column: 2, formula, localNames: ["wall"] });

// prettier-ignore
test.each([
  ['=FLOAT.PIPE_NET(A1, $B$2*12, Other!C3, 120, 1.25, D1:E4)', "FLOAT.PIPE_STEPS('My job'!A1,'My job'!$B$2*12,Other!C3,120,1.25,'My job'!D1:E4)"],
  ['=IF(float.round_value("FS",48,MAX(A1:A3),8,Wall,8,depth,-1,"wall openings","2@36,(")>1,"a","b")', `FLOAT.ROUND_STEPS(48,MAX('My job'!A1:A3),8,'My job'!Wall,8,depth,-1,"wall openings","2@36,(")`],
  ['=FLOAT.STATION_VALUE("down",1,2)-FLOAT.STATION_VALUE("uplift",1,2)', "FLOAT.STATION_STEPS(1,2)"],
  ["=_xldudf_FLOAT_USACE_SF(1,2,3,_xldudf_FLOAT_USACE_UPLIFT(4,5,6),7)", "FLOAT.USACE_STEPS(1,2,3,FLOAT.USACE_UPLIFT(4,5,6),7)"],
  ['=FLOAT.USACE_UPLIFT(4,5,6,{"water",62.5;"load",9})', 'FLOAT.USACE_UPLIFT_STEPS(4,5,6,{"water",62.5;"load",9})'],
  ['=FLOAT.USACE_UPLIFT(4,5,6,"water",62.5,"units","SI",A1:B2)', `FLOAT.USACE_UPLIFT_STEPS(4,5,6,"water",62.5,"units","SI",'My job'!A1:B2)`],
])("%s", (formula, steps) => expect(traced(formula)).toBe(steps));

test.each([
  [undefined, /^C2 cannot be traced: it holds no formula/],
  ['=SUM(A1:A3)&"FLOAT.BOX_FS("', /does not call FLOAT/],
  ["=FLOAT.ACPA_RS(58,1,120)", /ACPA_RS is not a whole check/],
  ["=FLOAT.BOX_STEPS(1)", /already is a working/],
  ["=FLOAT.BOX_FS(A1:A9,8)", /A1:A9 is a range/],
  ["=FLOAT.BOX_FS(A1#,8)", /is a range/],
  ['=FLOAT.USACE_UPLIFT(4,5,6,"water",A1:C1)', /A1:C1 is a range/],
  ["=FLOAT.BOX_FS([@length],8)", /this row/],
  ["=FLOAT.BOX_FS(INDEX(A:A,ROW()),8)", /uses ROW/],
  ["=LET(x,10,FLOAT.BOX_FS(x,8))", /LET or LAMBDA/],
  ["=MIN(FLOAT.BOX_FS(1),FLOAT.BOX_FS(2))", /2 different checks/],
])("%s is refused", (formula, cause) => expect(() => traced(formula)).toThrow(cause));
