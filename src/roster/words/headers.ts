import type { WordList } from "./lexicon";

// Headers that say what a column is for.

/** Quantities, which may well be all different, count up, or look like IDs. */
export const MEASURE: WordList = {
  en: "rank*,place,position,score*,mark,marks,grade,points,age,year,years,level,value,size,count,total,average,gpa,test,exam,quiz,rating,salary,wage*,pay,income,rate,bonus,allowance,subsidy,deduction*,amount,sales,revenue,cost,price,fee*,budget,ctc,compensation,hours,steps,height,weight,=math,=maths,=mathematics,=english,=science,=physics,=chemistry,=biology,=history,=geography,=reading,=writing,=midterm,=final,=homework",
  de: "*note,noten,punkte,*gehalt,*lohn,einkommen,umsatz,alter,rang,platz,jahr*,=mathe,=mathematik,=deutsch,=englisch",
  fr: "moyenne,salaire,revenu,montant,âge,=mathématiques,=français,=anglais",
  es: "nota,notas,puntos,puntaje,calificación,promedio,salario,sueldo,ingreso*,ventas,edad,=matemáticas,=matemática,=lengua,=inglés,=física,=química",
  pt: "pontos,média,salário,renda,idade",
  it: "voto,punti,stipendio,reddito,età",
  nl: "cijfer,punten,salaris,leeftijd",
  nordic: "lön,lønn,palkka,betyg,karakter,poäng",
  central: "ocena,punkty,pkt,pensja,wynagrodzenie,wiek,známka,plat,mzda,fizetés,salariu",
  ru: "оценка,балл*,оцінка,зарплата,зп,оклад,доход,заработная,премия,сумма,возраст,стаж,место,рейтинг,=математика,=физика",
  tr: "puan*,notu,maaş,ücret,yaş,=matematik,=vize",
  id: "nilai,gaji,usia,umur,=matematika,=uts,=uas",
  vi: "điểm,lương,tuổi,=toán",
  ar: "الدرجة,درجة,الراتب,المجموع,العمر",
  zh: "成绩,成績,分数,总分,工资,薪,收入,年龄,排名,名次,=数学,=语文,=英语,=數學,=國文",
  ja: "点,給,年収,年齢,順位,=国語,=英語",
  ko: "점수,성적,총점,급여,연봉,월급,나이,석차,=국어,=영어,=수학",
};

/** Besides "total", these head a mark that is worked out from others. */
export const TOTAL_MARK: WordList = {
  en: "sum,average,avg,mean,overall,percent,percentage,current score,final score,current points,final points,current grade,final grade,letter grade,final mark",
  other:
    "gesamt*,*durchschnitt,mittelwert,moyenne,promedio,média,suma,soma,nota final,gemiddelde,średnia,средн*,сумма,ortalama,rata rata,trung bình,المعدل,平均,总分,總分,총점,평균",
};

export const AGE: WordList = {
  en: "age",
  other: "alter,edad,idade,età,leeftijd,ålder,wiek,věk,возраст,вік,yaş,usia,umur,tuổi,العمر,年龄,年齡,年齢,나이",
};

/** Other headers that are common enough to show a header row. */
export const COMMON: WordList = {
  en: "gender,sex,age,grade,class,level,department,team,role,section,major,house,skill,skills,country,email,e mail",
  de: "geschlecht,klasse,alter,note",
  fr: "sexe,genre,classe,courriel",
  es: "sexo,género,edad,curso,correo,nota",
  pt: "turma,idade",
  it: "sesso,voto",
  nl: "geslacht,klas",
  central: "płeć,klasa,pohlaví,třída",
  ru: "пол,стать,класс,возраст,должность",
  tr: "cinsiyet,sınıf",
  id: "jenis kelamin,kelas",
  vi: "giới tính,lớp",
  ar: "الجنس,الصف",
  zh: "性别,性別,班级,年龄",
  ja: "クラス,学年",
  ko: "성별,반,학년",
};

/** Dates that are a fact about the person. */
export const LIFE_DATE: WordList = {
  en: "=left,left at,birth*,born,dob,hire,hired,joined,joining,doj,start date",
  de: "geburts*,geb,eintritt*",
  fr: "naissance,embauche",
  es: "nacimiento",
  pt: "nascimento,admissão",
  it: "nascita",
  nl: "geboorte*",
  nordic: "födelse*,fødsels*,syntymä*",
  central: "urodzenia,narození,narodenia,születési,nașterii,rođenja",
  ru: "рождения,народження,приема",
  tr: "doğum",
  id: "lahir",
  vi: "ngày sinh",
  ar: "ميلاد,الميلاد",
  zh: "出生,生日,入职",
  ja: "生年月日,誕生",
  ko: "생년,생일,입사",
};

export const TIMESTAMP: WordList = {
  en: "timestamp,time stamp,=submitted,=created,=modified,=updated,submitted at,submitted on,created at,created on,updated at,updated on,modified at,modified on,last modified,=start time,=completion time,submission time,date created,date modified,date updated,date added,created date,modified date,updated date,creation date,create time,update time,created time,inserted at,last updated,last update,date submitted,submitted date,submission date,registered at,=ctime,=mtime",
  other:
    "zeitstempel,horodateur,marca temporal,carimbo de data,tijdstempel,sygnatura czasowa,отметка времени,zaman damgası,dấu thời gian,时间戳,時間戳,提交时间,タイムスタンプ,타임스탬프,ประทับเวลา,časová značka,időbélyeg,tidsstämpel,tidsmerke,aikaleima,позначка часу,informazioni cronologiche,marcaj de timp,cap waktu,طابع زمني,חותמת זמן,作成日,更新日,登録日時,创建时间,更新时间,修改时间,建立時間,填写时间,填寫時間,등록일시,수정일,생성일,marca de temps,časová pečiatka,vremenska oznaka,временска ознака,χρονική σήμανση,laiko žymė,laikspiedols,ajatempel,tidsstempel,časovni žig,клеймо за време,hora de inicio,hora de finalización,hora de início,hora de conclusão,heure de début,heure de fin,startzeit,fertigstellungszeit,begintijd,tijd van voltooien,开始时间,完成时间,開始時刻,完了時刻",
};

/** Over dates or times of day, these say when something happened, and nothing of the person. */
export const MOMENT: WordList = {
  en: "=date,time in,time out,in time,out time,check in,check out,clock in,clock out,join time,leave time,first seen,arrival,departure,login,logout,expir*,issue*,due,paid,payment,regist*,submi*,creat*,updat*,modifi*,signed,signup,sign up,valid,renew*,last",
  other:
    "=datum,=fecha,=data,=дата,=tarih,=tanggal,=ngày,=التاريخ,=תאריך,=วันที่,=日期,=日付,=날짜,hora de entrada,hora de salida,hora de saída,arrivée,registro,cadastro,inscription,anmeld*,регистрации,выдачи,jam masuk,jam keluar,jam pulang,giờ vào,giờ ra,ngày cấp,签到,打卡,报名,注册,创建,更新,登録,등록",
};

/** These name things that people share, and school subjects too, so numbers under them are marks. */
export const SUBJECT: WordList = {
  en: "project,language,languages,education,function,track,subject,course,unit,organi*,religion,office,program,programme",
  other:
    "disciplina,materia,asignatura,formation,option,fonction,funktion,função,eğitim,pendidikan,agama,religión,religione,religia",
};

/** As the second of two words, as in "Lab section", these head numbers that are no quantities. */
export const NUMBERED_THING: WordList = {
  en: "section$,class$,room$,department$,dept$,division$,branch$,campus$,house$,type$,category$,status$",
  other: "группы$,групи$,класса$,отдела$",
};

/** Of the words for remarks, those that never head a result such as "Passed". */
export const COMMENT: WordList = {
  en: "comments$,comment$,feedback$",
  other: "kommentar*$,commentaire*$,comentario*$,commenti$,комментари*$,komentarz*$,nhận xét$,评语$,評語$,コメント$",
};

export const REMARK: WordList = {
  en: "note,notes,comment,comments,remark,remarks,feedback,description,anything else",
  de: "bemerkung*,kommentar*,anmerkung*",
  fr: "commentaire*,remarque*,appréciation*",
  es: "comentario*,observaci*,observaç*",
  other:
    "opmerking*,uwagi,poznámk*,примечани*,комментари*,açıklama,catatan,ghi chú,ملاحظات,keterangan,nhận xét,отзыв*,评语,評語,所見,コメント,의견,소견,备注,備註,備考,비고,=obs,merknad*,kommentti,megjegyzés,napomena,примітк*,заметк*,παρατηρήσεις,σχόλια,توضیحات,ملاحظة,הערות,หมายเหตุ,メモ,메모,특이사항,deskripsi",
};

/** On their own, or with a number, these head groups that were made earlier. */
export const GROUP: WordList = {
  en: "group,group name,mdgp group",
  other:
    "gruppe,groupe,grupo,gruppo,groep,grupp,ryhmä,grupa,skupina,csoport,grup,kelompok,nhóm,小组,组别,分组,組別,グループ,조,모둠,组,組,المجموعة,مجموعة",
};

/** With a number, these head the groups of one round, as "Round 2" does. */
export const ROUND: WordList = { other: "ronda,tour,manche,runde,rodada,轮,輪,轮次,回合,الجولة,جولة" };

export const ROLE: WordList = { en: "role", other: "rol,papel,rolle,função,角色,الدور,دور" };

/** Over small whole numbers, these do too. */
export const TEAM: WordList = {
  en: "group,team,squad",
  other: "équipe,equipo,squadra,zespół,команда,бригада,takım",
};

export const FRIEND: WordList = {
  en: "friend*,buddy,buddies,partner*,teammate*,work with,sit with,pair with,be with,keep with,together,list~people,name~people,names~people",
  de: "*freund*,*wunsch*,wünsche,zusammen",
  fr: "ami,amis,amie,amies,copain*,binôme",
  es: "amigo*,amiga*,compañer*",
  other: "amic*,vriend*,kompis*,venn*,przyjaci*,kamarád*,друг,друзья,arkadaş*,teman,朋友,好友,友達,친구",
  nl: "samenwerken",
};

export const APART: WordList = {
  en: "apart,avoid*,separate*,not~with,not have,not want,not like,rather not,prefer not,don t,keep from,away from,conflict*,enem*,dislike*",
  other:
    "nicht,getrennt,trennen,éviter,séparer,pas avec,evitar,separar,no con,niet,nie z,не с,отдельно,避免,分开,避ける,분리",
};

export const TWIN: WordList = {
  en: "twin,twins,sibling,siblings,brother,sister",
  other:
    "zwilling*,geschwister*,jumeau*,jumelle*,gemel*,mellizo*,hermano*,gêmeo*,irmão*,tweeling,близнец*,توأم,双胞胎,双子",
};

export const MANAGER: WordList = {
  en: "manager*,mgr,boss,supervisor,reports to",
  other: "vorgesetzte*,responsable,jefe,gerente,gestor,chefe,leidinggevende,руководитель,المدير,上级,主管,上司",
};

/** Parts of a course that meet at their own times. */
export const SECTION: WordList = {
  en: "section$,=sections,=sec,=sect,recitation,tutorial group,lab group,=period",
  other: "=sección,=seção,=sezione,paralelo,comisión,groupe td,groupe tp,übungsgruppe,الشعبة,教学班,분반",
};

export const PIN: WordList = { en: "=pin,=pinned" };

export const CHOICE: WordList = {
  en: "choice,preference,pref",
  other:
    "*wahl,*wunsch,choix,vœu,voeu,opción,elección,preferencia,opção,escolha,scelta,keuze,wybór,volba,выбор,приоритет,tercih*,pilihan,nguyện vọng,志愿,志願,希望,志望,지망",
};

export const ORDINAL: WordList = {
  en: "first,second,third,fourth,fifth,top,1st,2nd,3rd,4th,5th,1,2,3,4,5",
  other:
    "erst*,zweit*,dritt*,premi*,deuxi*,troisi*,1er,2e,3e,primer*,primeir*,segund*,tercer*,terceir*,prima,seconda,terza,eerste,tweede,derde,pierwsz*,drug*,перв*,втор*,трет*,第,1지망,2지망,3지망,志愿",
};

export const FREE: WordList = {
  en: "free,availab*,can meet,can you meet",
  other: "verfügbar*,frei,dispon*,libre*,beschikbaar*,dostępn*,свободн*,空闲,有空,都合,가능",
};

export const BUSY: WordList = {
  en: "busy,unavailab*,not availab*,not free,cannot,can t",
  other: "indispon*,ocupad*,занят*",
};

/** Under these, as under a THING, A, B and C are names and not marks. */
export const LETTERED: WordList = { en: "set,stream,form,block,track,option,choice,tutor" };

export const GRADE: WordList = {
  en: "grade,mark,score",
  other: "note,nota,calificación,conceito,voto,cijfer,betyg,ocena,оценка,nilai,成绩,等级,評価,학점,등급",
};
