import { format } from "../../src/common/language";
import { gridOf } from "../../src/files/book";
import { ENCODINGS } from "../../src/files/encodings";
import { openFile } from "../../src/files/open";
import { chooseSheet } from "../../src/roster/choose-sheet";
import { groupsOf, range } from "../support/data";

/** Made-up names under their header. */
const LISTS: [string[], string][] = [
  [
    ["windows-1251", "koi8-r", "ibm866"],
    "Имя,Орлова Вера,Сомов Глеб,Лисина Дарья,Быков Егор,Щукина Зоя,Жуков Илья,Юдина Кира,Фомин Лев",
  ],
  [
    ["windows-1251"],
    "Учень,Їжак Євген,Гнатюк Ірина,Білик Олег,Коваль Юлія,Шевчук Іван,Мороз Марія,Ткач Ніна,Лис Петро",
  ],
  [["gb18030"], "姓名,安知远,白若溪,常亦舟,丁语桐,方景行,顾清和,何星澜,江晚晴"],
  [["big5"], "姓名,陳雅婷,林志豪,黃怡君,張家瑋,李佳穎,王冠宇,吳淑芬,劉建宏"],
  [["shift_jis", "euc-jp"], "氏名,山田花子,佐藤健,鈴木さくら,高橋翔太,田中美咲,伊藤大輔,渡辺あおい,中村蓮"],
  [["shift_jis"], "Name,高橋さくら,Ana Ash,Ben Ash,Cleo Ash,Dan Ash,Eva Ash,Finn Ash,Gia Ash"],
  [["euc-kr"], "이름,한가람,오나래,서다솜,윤라온,배마루,신보라,조새봄,진아라"],
  [
    ["windows-1250", "iso-8859-2"],
    "Imię,Łucja Wróbel,Paweł Dąb,Żaneta Kość,Michał Sęk,Aśka Bąk,Józef Gołąb,Ewa Śliwa,Jan Zając",
  ],
  [
    ["windows-1250", "iso-8859-2"],
    "Jméno,Jiří Dvořák,Šárka Černá,Tomáš Růžička,Věra Malá,Aleš Kříž,Zdeněk Žák,Eva Bílá,Petr Veselý",
  ],
  [["windows-1250"], "Név,Szűcs Győző,Kővári Éva,Tóth Ödön,Erdős Ádám,Fűzi Réka,Nagy Gergő,Bíró Ákos,Kis Enikő"],
  [
    ["windows-1252", "macintosh"],
    "Prénom,Hélène Côté,François Noël,Anaïs Lefèvre,Jérôme Roy,Zoé Mercier,Loïc Béraud,Inès Petit,Léo Blanc",
  ],
  [["windows-1252"], "Nombre,Íñigo Muñoz,José Peña,María Núñez,Raúl Díaz,Begoña Ruiz,Andrés León,Inés Gil,Óscar Paz"],
  [["windows-1252"], "Navn,Søren Bæk,Åse Møller,Bjørn Lund,Jørgen Holm,Sølvi Dahl,Pål Næss,Ida Berg,Ole Rød"],
  [["windows-1252"], "Name,Jürgen Weiß,Ana Ash,Ben Ash,Cleo Ash,Dan Ash,Eva Ash,Finn Ash,Gia Ash"],
  [
    ["windows-1253"],
    "Όνομα,Νίκος Παππάς,Ελένη Μακρή,Γιώργος Ρήγας,Μαρία Ζαφείρη,Κώστας Λύρας,Άννα Δήμου,Σοφία Νάκου,Πέτρος Βλάχος",
  ],
  [["windows-1254"], "İsim,Ayşe Yılmaz,Çağrı Doğan,Gül Şahin,Barış Öztürk,Işıl Kaya,Oğuz Aydın,Ece Arı,Can Güneş"],
  [["windows-1255"], "שם,נועה לוי,דוד כהן,תמר מזרחי,יוסף פרץ,מיכל ביטון,אורי דהן,שירה אברהם,רון חדד"],
  [["windows-1256"], "الاسم,أحمد سالم,فاطمة حسن,محمد علي,ليلى كريم,عمر خالد,مريم يوسف,سعيد ناصر,هدى جمال"],
  [
    ["windows-1257"],
    "Vardas,Rūta Žukaitė,Šarūnas Bačys,Eglė Kairytė,Kęstutis Lapė,Aistė Mažeikė,Tomas Šilas,Ona Girė,Jonas Ąžuolas",
  ],
  [["windows-874"], "ชื่อ,สมชาย ใจดี,มาลี รักเรียน,วิชัย มั่นคง,สุดา แสงทอง,อนันต์ ศรีสุข,นภา วงศ์ดี,กมล ทองมา,ปรีชา บุญมี"],
];

/** The platform only decodes, so its table is turned round. */
function encode(text: string, encoding: string): Uint8Array {
  const isWide = /gb|big5|jis|euc/.test(encoding);
  const codes = range(128).flatMap((lead) =>
    isWide ? range(191).map((trail) => [128 + lead, 64 + trail]) : [[128 + lead]],
  );
  const characters = new TextDecoder(encoding)
    .decode(Uint8Array.from(codes.flatMap((code) => [...code, 10, 10])), { stream: true })
    .split(/\n+/);
  return Uint8Array.from(
    [...text].flatMap((character) =>
      character < "\x80" ? [character.charCodeAt(0)] : codes[characters.indexOf(character)],
    ),
  );
}

const rosterOf = async (bytes, encoding?) =>
  chooseSheet((await openFile(bytes, "list.csv", { encoding })).sheets.map(gridOf)).roster;

const CASES = LISTS.flatMap(([encodings, list]) =>
  encodings.map((encoding) => {
    const [header, ...names] = list.split(",");
    const rows = [[header, "X"], ...names.map((name, at) => [name, (at * 7) % 11])];
    return { encoding, header, names, rows, bytes: encode(rows.join("\r\n"), encoding) };
  }),
);

test("the guess reads at least 24 of the 26 short lists, and a note always names it", async () => {
  let right = 0;
  for (const { bytes, names } of CASES) {
    const { notes, encoding } = await openFile(bytes, "list.csv");
    expect(format(notes[0])).toContain(format(ENCODINGS[encoding!]));
    if (String((await rosterOf(bytes)).names) === String(names)) right++;
  }
  expect(CASES).toHaveLength(26);
  expect(right).toBeGreaterThanOrEqual(24);
});

test.each(CASES)(
  "read as $encoding, the list $header gives the same names and groups as in UTF-8",
  async ({ encoding, names, rows, bytes }) => {
    const roster = await rosterOf(bytes, encoding);
    expect(roster.names).toEqual(names);
    const request = { sizes: { size: 4 } };
    expect((await groupsOf(roster.grid.values, request)).rounds).toEqual((await groupsOf(rows, request)).rounds);
  },
);

test("UTF-8 with a stray byte gets the note of a guess, and read as UTF-8 has its line named", async () => {
  const bytes = Buffer.concat([
    Buffer.from("Name,X\nŁucja Wróbel,1\n"),
    Buffer.from("Zoë Ash,2\n", "latin1"),
    Buffer.from("Вера Орлова,3\n"),
  ]);
  expect((await openFile(bytes, "list.csv")).notes[0].kind).toBe("guessed-encoding");
  expect((await rosterOf(bytes, "utf-8")).names).toEqual(["Łucja Wróbel", "Zo\ufffd Ash", "Вера Орлова"]);
  expect(format((await openFile(bytes, "list.csv", { encoding: "utf-8" })).notes[0])).toContain("first in line 3");
});
