import { isNamed } from '../../../functions/cells/labels';

/** Each curve's name today, then the codes and names that EIOPA has used for it, and those that users reach for. */
const COUNTRIES = `Euro/EUR/EU/Eurozone/Zone euro; Austria/AT; Belgium/BE; Bulgaria/BG/BGN; Croatia/HR/HRK; Cyprus/CY;
  Czechia/CZ/CZK/Czech Republic; Denmark/DK/DKK; Estonia/EE; Finland/FI; France/FR; Germany/DE; Greece/GR; Hungary/HU/HUF;
  Iceland/IS/ISK; Ireland/IE/Ireland, Republic of; Italy/IT; Latvia/LV/LVL; Liechtenstein/LI/LIC; Lithuania/LT/LTL;
  Luxembourg/LU; Malta/MT; Netherlands/NL; Norway/NO/NOK; Poland/PL/PLN; Portugal/PT; Romania/RO/RON; Russia/RU/RUB;
  Slovakia/SK; Slovenia/SI; Spain/ES; Sweden/SE/SEK; Switzerland/CH/CHF; United Kingdom/UK/GB/GBP; Australia/AU/AUD;
  Brazil/BR/BRL; Canada/CA/CAD; Chile/CL/CLP; China/CN/CNY/China, People's Republic of; Colombia/CO/COP; Hong Kong/HK/HKD;
  India/IN/INR; Japan/JP/JPY; Malaysia/MY/MYR; Mexico/MX/MXN; New Zealand/NZ/NZD; Singapore/SG/SGD; South Africa/ZA/ZAR;
  South Korea/KR/KRW/Korea, South; Taiwan/TW/TWD; Thailand/TH/THB; Turkey/TR/TRY/Türkiye;
  United States/US/USD/USA/United States of America`
  .split(';')
  .map((entry) => entry.trim().split('/'));

/** All the spellings of a country, today's name first. One that is not known has only its own. */
export function spellingsOf(nameOrCode: string): readonly string[] {
  return COUNTRIES.find((same) => isNamed(nameOrCode, same)) ?? [nameOrCode];
}
