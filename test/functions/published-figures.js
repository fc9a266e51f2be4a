/**
 * Figures from the publications: [figure, call, as printed, exact to nine digits, why they differ].
 * The last is given only where the printed figure is not the exact one rounded.
 */
const OPENINGS = '"top openings",24,"wall openings","2@36"';
const CARRIED = "the source carries rounded figures";
const ROUNDED_UP = "the table rounds up";

// prettier-ignore
module.exports = {
  "NPCA problem": [
    ["concrete", `BOX_VALUE("concrete",10,8,12,8,8,8,1,0,${OPENINGS})`, "67556", 67555.5556],
    ["fill", `BOX_VALUE("fill",10,8,12,8,8,8,1,0,${OPENINGS})`, "12693", 12693.3333],
    ["top openings", `BOX_VALUE("top openings",10,8,12,8,8,8,1,0,${OPENINGS})`, "691", 691.150384],
    ["wall openings", `BOX_VALUE("wall openings",10,8,12,8,8,8,1,0,${OPENINGS})`, "1414", 1413.71669],
    ["down", `BOX_VALUE("down",10,8,12,8,8,8,1,0,${OPENINGS})`, "78144", 78144.0218],
    ["uplift", `BOX_VALUE("uplift",10,8,12,8,8,8,1,0,${OPENINGS})`, "94608", 94607.6444],
    ["net", `BOX_VALUE("net",10,8,12,8,8,8,1,0,${OPENINGS})`, "-16464", -16463.6226],
    ["FS", `BOX_FS(10,8,12,8,8,8,1,0,${OPENINGS})`, "0.826", 0.825979996],
    ["shortfall", `BOX_VALUE("shortfall",10,8,12,8,8,8,1,0,${OPENINGS})`, "25924", 25924.3871],
  ],
  "NPCA solution 1": [
    ["concrete", `BOX_VALUE("concrete",10,8,15,8,8,8,1,0,${OPENINGS},"infill",3)`, "79156", 79155.5556],
    ["infill", `BOX_VALUE("infill",10,8,15,8,8,8,1,0,${OPENINGS},"infill",3)`, "36000", 36000],
    ["down", `BOX_VALUE("down",10,8,15,8,8,8,1,0,${OPENINGS},"infill",3)`, "125744", 125744.022],
    ["uplift", `BOX_VALUE("uplift",10,8,15,8,8,8,1,0,${OPENINGS},"infill",3)`, "114409", 114409.244],
    ["FS", `BOX_FS(10,8,15,8,8,8,1,0,${OPENINGS},"infill",3)`, "1.1", 1.09907222],
    ["added depth", `BOX_SIZE("deepen",1.1,10,8,12,8,8,8,1,0,${OPENINGS})`, "2.798", 3.01233396, "the paper leaves the factor off the added uplift"],
  ],
  "NPCA solution 2": [
    ["concrete", `BOX_VALUE("concrete",10,8,12,12,13,12,1,0,${OPENINGS})`, "115758", 115758.333],
    ["fill", `BOX_VALUE("fill",10,8,12,12,13,12,1,0,${OPENINGS})`, "14843", 14843.3333],
    ["top openings", `BOX_VALUE("top openings",10,8,12,12,13,12,1,0,${OPENINGS})`, "848", 848.230016],
    ["wall openings", `BOX_VALUE("wall openings",10,8,12,12,13,12,1,0,${OPENINGS})`, "2297", 2297.28963],
    ["down", `BOX_VALUE("down",10,8,12,12,13,12,1,0,${OPENINGS})`, "127456", 127456.147],
    ["uplift", `BOX_VALUE("uplift",10,8,12,12,13,12,1,0,${OPENINGS})`, "115778", 115778],
    ["FS", `BOX_FS(10,8,12,12,13,12,1,0,${OPENINGS})`, "1.1", 1.10086672],
  ],
  "NPCA solution 3, no wedge": [
    ["shelf soil", `BOX_VALUE("shelf soil",10,8,12,8,8,8,1,0,${OPENINGS},"extension",6)`, "17055", 17056, CARRIED],
    ["down", `BOX_VALUE("down",10,8,12,8,8,8,1,0,${OPENINGS},"extension",6)`, "95199", 95200.0218, CARRIED],
    ["FS", `BOX_FS(10,8,12,8,8,8,1,0,${OPENINGS},"extension",6)`, "1.0", 1.00626141],
  ],
  "NPCA solution 3": [
    ["wedge", `BOX_VALUE("wedge",10,8,12,8,8,8,1,0,${OPENINGS},"extension",6,"wedge angle",10)`, "42999", 42998.5803],
    ["down", `BOX_VALUE("down",10,8,12,8,8,8,1,0,${OPENINGS},"extension",6,"wedge angle",10)`, "138198", 138198.602, CARRIED],
    ["FS", `BOX_FS(10,8,12,8,8,8,1,0,${OPENINGS},"extension",6,"wedge angle",10)`, "1.46", 1.46075513],
  ],
  "NPCA solution 4": [
    ["slab", `BOX_VALUE("slab",10,8,12,8,8,8,1,0,${OPENINGS},"extension",6,"slab",12)`, "11164", 11164.1333],
    ["down", `BOX_VALUE("down",10,8,12,8,8,8,1,0,${OPENINGS},"extension",6,"slab",12)`, "106363", 106364.155, CARRIED],
    ["FS", `BOX_FS(10,8,12,8,8,8,1,0,${OPENINGS},"extension",6,"slab",12)`, "1.12", 1.12426597],
    ["connection", `BOX_VALUE("connection",10,8,12,8,8,8,1,0,${OPENINGS},"extension",6,"slab",12)`, "8870", 8868.38708, CARRIED],
  ],
  "ACPA 48 in RCP": [
    ["BF", `PIPE_BF(58,867)`, "-278", -277.901083],
    ["Rs, ACPA", `ACPA_RS(58,1,120)`, "423", 422.784116],
    ["Rs, W/M", `WM_RS(58,1,120,30)`, "811", 810.994437],
    ["net, ACPA", `PIPE_NET(58,867,1,120,1.25)`, "75", 75.4077623],
    ["net, W/M", `PIPE_NET(58,867,1,120,2,"method","WM","phi",30)`, "255", 255.192271],
    ["least fill, ACPA", `PIPE_COVER(58,867,120,1.25)`, "0.8", 0.729138785, ROUNDED_UP],
    ["least fill, W/M", `PIPE_COVER(58,867,120,2,"method","WM","phi",30)`, "0.5", 0.477347842],
    ["flowable fill, in", `PIPE_LIFT(58,867,130)`, "about 40% of OD", 22.7324029],
  ],
  "ACPA 48 in CMP": [
    ["BF", `PIPE_BF(49,48)`, "-769", -769.154429],
    ["Rs, ACPA", `ACPA_RS(49,1,120)`, "338", 338.251802],
    ["Rs, W/M", `WM_RS(49,1,120,30)`, "645", 645.92176, CARRIED],
    ["net, ACPA", `PIPE_NET(49,48,1,120,1.25)`, "-623", -623.191234],
    ["net, W/M", `PIPE_NET(49,48,1,120,2,"method","WM","phi",30)`, "-893", -892.387098, CARRIED],
    ["least fill, ACPA", `PIPE_COVER(49,48,120,1.25)`, "3.7", 3.6496226, ROUNDED_UP],
    ["least fill, W/M", `PIPE_COVER(49,48,120,2,"method","WM","phi",30)`, "2.8", 2.79485383],
    ["flowable fill, in", `PIPE_LIFT(49,48,130)`, "3 to 4", 3.23301871],
  ],
  "ACPA 48 in HDPE": [
    ["BF", `PIPE_BF(51,26)`, "-859", -859.22227],
    ["Rs, ACPA", `ACPA_RS(51,1,120)`, "356", 356.435875],
    ["Rs, W/M", `WM_RS(51,1,120,30)`, "681", 681.195402],
    ["net, ACPA", `PIPE_NET(51,26,1,120,1.25)`, "-717", -717.591962, CARRIED],
    ["net, W/M", `PIPE_NET(51,26,1,120,2,"method","WM","phi",30)`, "-1037", -1037.24914],
    ["least fill, ACPA", `PIPE_COVER(51,26,120,1.25)`, "4.0", 3.93133971, ROUNDED_UP],
    ["least fill, W/M", `PIPE_COVER(51,26,120,2,"method","WM","phi",30)`, "3.0", 2.99818213],
    ["flowable fill, in", `PIPE_LIFT(51,26,130)`, "2 to 3", 2.10905306],
  ],
  "ACPA minimum fill table": [
    ["21 in, Wall B assumed", `PIPE_COVER(26.5,214,120,1.25)`, "0.1", 0.0087514126, ROUNDED_UP],
    ["24 in, Wall B assumed", `PIPE_COVER(30,265,120,1.25)`, "0.1", 0.0903005144],
    ["27 in, Wall B assumed", `PIPE_COVER(33.5,322,120,1.25)`, "0.2", 0.166447186],
    ["30 in, Wall B assumed", `PIPE_COVER(37,384,120,1.25)`, "0.3", 0.245762839, ROUNDED_UP],
    ["33 in, Wall B assumed", `PIPE_COVER(40.5,451,120,1.25)`, "0.3", 0.327425885],
    ["36 in, Wall B assumed", `PIPE_COVER(44,524,120,1.25)`, "0.4", 0.404957589],
    ["42 in, Wall B assumed", `PIPE_COVER(51,685,120,1.25)`, "0.6", 0.566347884],
    ["48 in, Wall B assumed", `PIPE_COVER(58,867,120,1.25)`, "0.8", 0.729138785, ROUNDED_UP],
    ["54 in, Wall B assumed", `PIPE_COVER(65,1071,120,1.25)`, "0.9", 0.888871378],
    ["60 in, Wall B assumed", `PIPE_COVER(72,1296,120,1.25)`, "1.1", 1.05005457],
    ["66 in, Wall B assumed", `PIPE_COVER(79,1542,120,1.25)`, "1.2", 1.21230275],
    ["72 in, Wall B assumed", `PIPE_COVER(86,1810,120,1.25)`, "1.4", 1.37232778],
    ["78 in, Wall B assumed", `PIPE_COVER(93,2098,120,1.25)`, "1.5", 1.536232],
    ["84 in, Wall B assumed", `PIPE_COVER(100,2409,120,1.25)`, "1.7", 1.69538829],
    ["90 in, Wall B assumed", `PIPE_COVER(107,2740,120,1.25)`, "1.9", 1.85802989],
    ["96 in, Wall B assumed", `PIPE_COVER(114,3093,120,1.25)`, "2.0", 2.01894605],
    ["102 in, Wall B assumed", `PIPE_COVER(121,3466,120,1.25)`, "2.2", 2.18274064],
    ["108 in, Wall B assumed", `PIPE_COVER(128,3862,120,1.25)`, "2.4", 2.34283789, ROUNDED_UP],
  ],
  "ACPA 60 in HDPE, low water table": [
    ["BF", `PIPE_BF(63.5,62)`, "-1311", -1310.33276, CARRIED],
    ["Rs", `ACPA_RS(63.5,3,130,"water depth",1.5,"moist soil",110)`, "1612", 1612.81177, CARRIED],
    ["net", `PIPE_NET(63.5,62,3,130,1.25,"water depth",1.5,"moist soil",110)`, "-27", -25.1041737, CARRIED],
  ],
  "ACPA 38 x 60 elliptical": [
    ["area", `PIPE_AREA("elliptical",38,60)`, "19.64", 19.64],
    ["uplift", `PIPE_VALUE("uplift",71,1000,1,120,1.25,"rise",49,"area",19.64)`, "1226", 1225.536],
    ["BF", `PIPE_VALUE("BF",71,1000,1,120,1.25,"rise",49,"area",19.64)`, "-226", -225.536],
    ["haunch", `PIPE_VALUE("haunch",71,1000,1,120,1.25,"rise",49,"area",19.64)`, "130", 130.168],
    ["Rs", `PIPE_VALUE("Rs",71,1000,1,120,1.25,"rise",49,"area",19.64)`, "471", 470.968],
    ["net", `PIPE_VALUE("net",71,1000,1,120,1.25,"rise",49,"area",19.64)`, "188", 189.048, CARRIED],
  ],
  "E/One WH101-92": [
    ["uplift", `STATION_VALUE("uplift",25.85,153,29.6,25.6,7.133333,70,30)`, "1613", 1613.04],
    ["net uplift", `STATION_VALUE("net uplift",25.85,153,29.6,25.6,7.133333,70,30)`, "1460", 1460.04],
    ["soil volume", `STATION_VALUE("soil volume",25.85,153,29.6,25.6,7.133333,70,30)`, "8.59", 8.59051018],
    ["soil", `STATION_VALUE("soil",25.85,153,29.6,25.6,7.133333,70,30)`, "601", 601.335712],
    ["shear", `BOWLES_SHEAR(29.6,7.133333,70,30)`, "4192", 4249.63352, "the note cuts Ku to 0.33 and takes D as 2.46 ft"],
    ["shear, rounded as printed", `BOWLES_SHEAR(29.52,7.13,70,30,"Ku",0.33)`, "4192", 4191.84658],
    ["volume", `STATION_DATA("WH101-92","volume")`, "25.9", 25.9],
  ],
  "USACE lock, normal": [
    ["SF", `USACE_SF(468.7,123,0,365.9,38.7)`, "1.81", 1.80837408],
  ],
  "USACE lock, extreme maintenance": [
    ["SF", `USACE_SF(468.7,0,0,454.3,38.7)`, "1.13", 1.12776708],
  ],
  "USACE stilling basin": [
    ["SF", `USACE_SF(212.6,44.5,0,441.2,244.3)`, "1.31", 1.30573895],
  ],
  "USACE pumping station": [
    ["SF", `USACE_SF(3227.9,0,0,3080.6,636.36)`, "1.32", 1.320615],
  ],
  "Manhole workbook after ACPA Design Data 41": [
    ["down", `ROUND_VALUE("down",60,21.33,8.04,6,12,0,0,"top openings",36,"extra weight",500)`, "34514", 34514.0237],
  ],
};
