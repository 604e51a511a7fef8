import type { WordList } from "./lexicon";

// Words that stand in cells.

/** A row with this label, and no more, is never a person. */
export const TOTAL: WordList = {
  en: "total,totals,grand total,subtotal,sub total",
  other:
    "summe,gesamt,insgesamt,totale,totaux,totaal,totalt,yhteensä,razem,celkem,összesen,итого,общий итог,total général,total general,gesamtergebnis,всего,разом,toplam,jumlah,tổng cộng,المجموع,合计,总计,合計,總計,小计,小計,합계,총계,ukupno,spolu,ogółem,łącznie,σύνολο,усього,всього,общо,genel toplam,cộng,tổng số,الإجمالي,جمع,جمع کل,סה כ,รวม,कुल,សរុប,소계,共,共计,共計,計,计,总人数,kopā,iš viso,kokku,skupaj,укупно,вкупно,samtals,i alt,totalsumma,gjithsej,cəmi,барлығы,нийт,jumlah keseluruhan,jumla,kabuuan,total geral,totales,totais,gesamtsumme,eindtotaal,suma końcowa,celkový součet,végösszeg,総計,총합계,총원,المجموع الكلي,مجموع,योग,মোট,जम्मा,სულ,ընդամենը,รวมทั้งหมด,รวมทั้งสิ้น",
};

/** Labels of summaries. Some are steps of a scale as well. */
export const SUMMARY: WordList = {
  en: "total*,subtotal*,average*,avg,median,std dev,stdev,standard deviation,maximum,minimum,highest,lowest,class mean,mean score,pass rate,variance,percentile,standard dev,stddev,st dev,no of students,number of students,headcount,carried forward,brought forward",
  de: "summe,gesamt*,mittelwert,*durchschnitt,anzahl,standardabweichung,notenspiegel",
  fr: "moyenne,médiane,écart type",
  es: "promedio,mediana,desvio,desviación,media de la clase,aprobados,reprobados,suspensos,desaprobados,mitjana,aprovados,reprovados,média da turma",
  nordic: "gemiddeld*,medelvärde,gjennomsnitt,gennemsnit,keskiarvo",
  central:
    "średnia,průměr,priemer,átlag,prosjek,prosek,medián,povprečje,vidurkis,vidējais,keskmine,szórás,odchylenie,media clasei",
  ru: "итого,всего,средн*,середн*,сумма,максимум,минимум,просек,медиана,количество,кількість",
  other:
    "ortalama,toplam,rata rata,rerata,jumlah,trung bình,المتوسط,ממוצע,เฉลี่ย,平均,合计,总计,合計,总分,最高,最低,평균,합계,최고,최저,μέσος όρος,المعدل,میانگین,tertinggi,terendah,sĩ số,人数,及格率,标准差,purata,평균점,표준편차,標準差,標準偏差,中位数,中央値,优秀率,औसत,গড়,معدل,o rtacha,wastani,中位數,סטיית תקן,חציון,z przeniesienia,do przeniesienia,übertrag",
};

/** These are also people's names, so the row must bear them out. */
export const SUMMARY_OR_NAME: WordList = {
  en: "max,min,sum,mean,count",
  other: "schnitt,media,suma,soma,máximo,mínimo,medel,medie,tổng,maior,menor,mayor",
};

/** Labels of the rows between a header and the first person. */
export const HEADER_ROW: WordList = {
  en: "date,due,due date,points,points possible,possible points,out of,max points,max marks,max mark,max score,maximum points,maximum marks,maximum mark,maximum score,full marks,weight,weights,weighting,answer key,response,open ended response,pass marks,pass mark,passing marks,highest possible score",
  other:
    "datum,punkte,gewichtung,barème,coefficient,coef,fecha,puntos,ponderación,data,pontos,peso,punti,punten,waga,дата,баллы,tarih,puan,tanggal,poin,bobot,日期,满分,滿分,日付,配点,満点,날짜,배점,만점,erreichbare punkte,النهاية العظمى,النهاية الصغرى,الدرجة العظمى",
};

/** Alone in a row, these head a part of the list. */
export const SUBHEADING: WordList = {
  en: "boys,girls,male,female,males,females,men,women",
  other:
    "jungen,mädchen,garçons,filles,niños,niñas,hombres,mujeres,varones,meninos,meninas,maschi,femmine,jongens,meisjes,chłopcy,dziewczęta,мальчики,девочки,laki laki,perempuan,男生,女生,男子,女子,남학생,여학생",
};

/** What a footnote starts with. */
export const FOOTNOTE: WordList = {
  en: "^note,^notes,^source,^end of,^generated,^exported,^printed,^updated,^confidential,^signature",
  other: "^quelle,^unterschrift,^fuente,^firma,^fonte,^assinatura,^подпись,^примечание,^备注,^説明,^说明",
};

/** What stands where a mark is missing. */
export const NO_MARK: WordList = {
  en: "n/a,na,nan,null,nil,none,abs,absent,missing,unknown,excused,exempt,sick,ill,tbd,tba,tbc,pending,incomplete,not available,not applicable,not assessed,not graded,not taken,not submitted,no data,no mark,no grade,no score,leave,on leave,debarred,withheld,not attempted",
  de: "k.a.,ka,fehlt,krank,entschuldigt,abwesend",
  fr: "absente,dispensé,non noté",
  es: "ausente,no presentado,faltou,assente",
  other:
    "afwezig,nieobecny,nieobecna,н/а,н/б,неявка,отсутствовал,girmedi,tidak hadir,vắng,غائب,缺考,缺席,免考,缓考,欠席,未受験,결석,결시,미응시,请假,請假,休学,作弊,公欠,병결,болел,болела,raporlu,muaf,sakit,izin",
};

export const YES: WordList = {
  en: "yes,y,true",
  other:
    "ja,wahr,oui,vrai,sí,si,sì,sim,verdadero,verdadeiro,vero,waar,kyllä,tak,prawda,ano,áno,igen,da,да,так,истина,ναι,evet,ya,có,نعم,כן,是,はい,예,네",
};

export const NO: WordList = {
  en: "no,n,false",
  other:
    "nein,falsch,non,faux,não,nao,falso,nee,onwaar,nej,nei,ei,nie,fałsz,ne,nem,nu,нет,ні,ложь,όχι,hayır,tidak,không,لا,לא,否,いいえ,아니오,아니요",
};

/** Twelve months a language. A month may be cut short after three letters. */
export const MONTHS: WordList = {
  en: "january,february,march,april,may,june,july,august,september,october,november,december",
  de: "januar,februar,märz,april,mai,juni,juli,august,september,oktober,november,dezember",
  fr: "janvier,février,mars,avril,mai,juin,juillet,août,septembre,octobre,novembre,décembre",
  es: "enero,febrero,marzo,abril,mayo,junio,julio,agosto,septiembre,octubre,noviembre,diciembre",
  pt: "janeiro,fevereiro,março,abril,maio,junho,julho,agosto,setembro,outubro,novembro,dezembro",
  it: "gennaio,febbraio,marzo,aprile,maggio,giugno,luglio,agosto,settembre,ottobre,novembre,dicembre",
  nl: "januari,februari,maart,april,mei,juni,juli,augustus,september,oktober,november,december",
  sv: "januari,februari,mars,april,maj,juni,juli,augusti,september,oktober,november,december",
  pl: "stycznia,lutego,marca,kwietnia,maja,czerwca,lipca,sierpnia,września,października,listopada,grudnia",
  ru: "января,февраля,марта,апреля,мая,июня,июля,августа,сентября,октября,ноября,декабря",
  tr: "ocak,şubat,mart,nisan,mayıs,haziran,temmuz,ağustos,eylül,ekim,kasım,aralık",
  id: "januari,februari,maret,april,mei,juni,juli,agustus,september,oktober,november,desember",
};

/** Days of the week, and parts of a day. */
export const TIME_OF_WEEK: WordList = {
  en: "mon,tue,tues,wed,thu,thur,thurs,fri,sat,sun,monday*,tuesday*,wednesday*,thursday*,friday*,saturday*,sunday*,weekend*,weekday*,morning*,afternoon*,evening*,night*,lunch*",
  de: "montag,dienstag,mittwoch,donnerstag,freitag,samstag,sonntag,mo,di,mi,do,fr,*mittag*,abend*",
  fr: "lundi,mardi,mercredi,jeudi,vendredi,samedi,dimanche,matin,midi,soir",
  es: "lunes,martes,miércoles,jueves,viernes,sábado,domingo,mañana,tarde,noche",
  pt: "segunda,terça,quarta,quinta,sexta,manhã,noite",
  it: "lunedì,martedì,mercoledì,giovedì,venerdì,sabato",
  nl: "maandag,dinsdag,woensdag,donderdag,vrijdag",
  pl: "poniedziałek,wtorek,środa,czwartek,piątek",
  ru: "понедельник,вторник,среда,четверг,пятница,суббота,пн,вт,ср,чт,пт",
  asian: "星期,周一,周二,周三,周四,周五,周六,周日,上午,下午,曜,午前,午後,요일,오전,오후",
};

/** In place of a name, these mark a post or a seat that nobody fills. */
export const VACANCY: WordList = {
  en: "vacant,vacancy,open position,open role,pending hire,new hire,to be hired,unfilled,=tbd,=tba,=tbh,=tbc,=open,=empty",
  other:
    "unbesetzt,à pourvoir,vacante,vacature,=vaga,=vago,wakat,вакансия,вакансія,вакант*,=boş,=kosong,شاغر,=ว่าง,空缺,欠員,공석,=ledig,=frei,=libre,=null",
};

/** The roles of those who lead a class or a meeting, and stand in its list. */
export const TEACHER: WordList = {
  en: "teacher,instructor,lecturer,professor,tutor,mentor,=ta,teaching assistant,host,organizer,organiser,observer,grader",
  other:
    "lehrer*,lehrkraft,dozent*,trainer*,organisator*,enseignant*,professeur*,organisateur,profesor*,docente,organizador*,insegnante,organizzatore,docent,leraar,lärare,lærer,opettaja,nauczyciel,učitel,tanár,учитель,преподаватель,викладач,организатор,öğretmen,guru,dosen,giáo viên,giảng viên,معلم,מורה,ครู,教师,老师,教師,老師,助教,教員,主催者,교사,강사",
};
