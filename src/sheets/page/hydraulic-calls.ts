import type { System } from "../../core/quantities";
import type { FloatCalls } from "./options";

/** For the hydraulic structure's sheet, which takes two of FLOAT's functions. A 0 there means "none". */
export function hydraulicCalls(system: System): FloatCalls {
  const options = [
    '"water",γw,"drain distance",IF(x>0,x,""),"drain efficiency",E',
    '"load",IF(p>0,Ws+Wc+S+Wg,""),"load position",IF(p>0,p,"")',
    `"units","${system}"`,
  ];
  const uplift = `FLOAT.USACE_UPLIFT(L,h1,h2,${options.join(",")})`;
  const step = (name: string): string => `FLOAT.USACE_VALUE("${name}",Ws,Wc,S,${uplift},Wg)`;
  return { down: step("down"), uplift: step("net uplift"), factor: step("SF") };
}
