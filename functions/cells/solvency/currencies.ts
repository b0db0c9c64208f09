import { isBlankOrZero } from '../cell';
import type { Option } from '../input';
import { words } from './vocabulary';

/** ISO 4217, with the codes withdrawn since 2015 and the offshore yuan. The most used come first, to be offered first. */
const CODES =
  `EUR USD GBP CHF JPY DKK SEK NOK PLN CZK HUF RON CAD AUD CNY AED AFN ALL AMD ANG AOA ARS AWG AZN BAM BBD BDT
  BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BYR BZD CDF CLF CLP CNH COP CRC CUC CUP CVE DJF DOP DZD EGP ERN ETB FJD FKP
  GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG IDR ILS INR IQD IRR ISK JMD JOD KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP
  LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRO MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NPR NZD OMR PAB PEN PGK PHP PKR
  PYG QAR RSD RUB RWF SAR SBD SCR SDG SGD SHP SLE SLL SOS SRD SSP STD STN SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS
  UAH UGX UYU UZS VED VEF VES VND VUV WST XAF XCD XCG XDR XOF XPF YER ZAR ZMW ZWG ZWL`.split(/\s+/);

export const CURRENCIES = words(
  CODES,
  { EUR: 'Euro|Euros', USD: 'US dollar', GBP: 'Sterling|Pound sterling', CHF: 'Swiss franc|Franc suisse', JPY: 'Yen' },
  { noun: 'currency', wanted: 'the code of a currency, such as EUR or USD' },
);

export const CURRENCY_HEADINGS = ['Currency', 'CCY', 'Devise', 'Monnaie'] as const;

export function currencyOption<Fallback extends string | undefined>(
  help: string,
  fallback: Fallback,
): Option<string | Fallback> {
  const { wanted } = CURRENCIES;
  return {
    help,
    accepts: wanted,
    fallback,
    read(input) {
      const cell = input.single(wanted);
      if (!isBlankOrZero(cell)) return CURRENCIES.read(input, cell, 'it');
      input.call.note(`the option ${input.name} is blank, so its default is used.`);
      return fallback;
    },
  };
}
