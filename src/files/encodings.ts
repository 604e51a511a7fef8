export interface Encoding {
  /** For people. */
  name: string;
  /** One byte a letter: for each language that it serves, the letters beyond ASCII, commonest first. */
  alphabets?: string[];
  /** Two bytes a character: the first bytes of the characters in everyday use, as ranges, and how many those are. */
  everyday?: { leads: [number, number][]; count: number };
  /** How much rarer than Windows-1252 it is, as a natural logarithm. */
  rarity: number;
}

const WESTERN = ["éèëçïêôàâîùûœ", "üöäßé", "íáéóñúü", "ãéçáíóêúôõâà", "àòèùìé", "øåæé", "öäåé", "óðáíöæúþýéø"];
const CENTRAL = ["łńśóżęąćź", "áíěřčšýéžůúňťď", "áíčšýéžľúňôťäďó", "áéóöőíüúű", "ćčšžđ", "ăşţâî"];
const CYRILLIC = [
  "аоеинврлктсмядупйгьбчшызхжюцфщэёъ",
  "аоинвіерклтсмяудйпчьгбшзхцюжєїщфґ",
  "аиоевнрлктмсјдупћгбшчзцжљњхђфџ",
];

/** The encodings that are told apart, by their standard labels. */
export const KNOWN_ENCODINGS: Record<string, Encoding> = {
  "windows-1252": { name: "Western European (Windows-1252)", alphabets: WESTERN, rarity: 0 },
  "windows-1250": { name: "Central European (Windows-1250)", alphabets: CENTRAL, rarity: 3 },
  "iso-8859-2": { name: "Central European (ISO 8859-2)", alphabets: CENTRAL, rarity: 4 },
  "windows-1251": { name: "Cyrillic (Windows-1251)", alphabets: CYRILLIC, rarity: 2 },
  "koi8-r": { name: "Cyrillic (KOI8-R)", alphabets: CYRILLIC, rarity: 5 },
  ibm866: { name: "Cyrillic (DOS 866)", alphabets: CYRILLIC, rarity: 5 },
  gb18030: { name: "Chinese, simplified (GB18030)", everyday: { leads: [[0xb0, 0xd7]], count: 3755 }, rarity: 2 },
  big5: { name: "Chinese, traditional (Big5)", everyday: { leads: [[0xa4, 0xc6]], count: 5401 }, rarity: 3 },
  shift_jis: {
    name: "Japanese (Shift JIS)",
    everyday: {
      leads: [
        [0x81, 0x83],
        [0x88, 0x98],
      ],
      count: 3300,
    },
    rarity: 2,
  },
  "euc-jp": {
    name: "Japanese (EUC-JP)",
    everyday: {
      leads: [
        [0xa4, 0xa5],
        [0xb0, 0xcf],
      ],
      count: 3150,
    },
    rarity: 5,
  },
  "euc-kr": { name: "Korean (EUC-KR)", everyday: { leads: [[0xb0, 0xc8]], count: 2350 }, rarity: 2 },
  "windows-1253": { name: "Greek (Windows-1253)", alphabets: ["αοιςνρτκεληυμπσίάόγδήέωύθχώβφζξψϊΐ"], rarity: 4 },
  "windows-1254": { name: "Turkish (Windows-1254)", alphabets: ["ıüşçöğİâ"], rarity: 3 },
  "windows-1255": { name: "Hebrew (Windows-1255)", alphabets: ["יוהלארמנבתשןדעכחםקפסגטזצךףץ"], rarity: 4 },
  "windows-1256": { name: "Arabic (Windows-1256)", alphabets: ["المينردوبعةحسهتفقكجأصشطزخىإضغثذئءظآؤ"], rarity: 4 },
  "windows-1257": { name: "Baltic (Windows-1257)", alphabets: ["ėšžūčųįąę", "āņēīšūļžčķģ"], rarity: 5 },
  "windows-874": { name: "Thai (Windows-874)", alphabets: ["านรัิกมวงสเอยล่์ีทดุช้พตะคบจปแหธศณภืูำญขใไโษึ็ฐถผซฉฟ"], rarity: 4 },
  macintosh: { name: "Western European (Mac)", alphabets: WESTERN, rarity: 4 },
};

/** Encodings to offer, with names for people. */
export const ENCODINGS: Record<string, string> = {
  "utf-8": "Unicode (UTF-8)",
  ...Object.fromEntries(Object.entries(KNOWN_ENCODINGS).map(([label, { name }]) => [label, name])),
};
