import type { WordList } from "./lexicon";

// Headers of the columns that say who somebody is.

export const NAME: WordList = {
  en: "name,names,fullname,nickname,username,studentname,stuname,sname,empname,ename,stu nam,stud nm,emp nm",
  de: "name*,*name",
  fr: "nom,noms,nom prénom,nom et prénom",
  es: "nombre,nombres,nombre completo,apellidos y nombres,apellido y nombre,nombres y apellidos,apynom,apenom,nom i cognoms",
  pt: "nome,nomes,nome completo,nome aluno",
  it: "nominativo",
  nl: "naam",
  nordic: "navn,namn,nimi,nafn",
  central:
    "jméno,meno,név,neve,nume,numele,nazwisko i imię,vārds,ime i prezime,prezime i ime,ime in priimek,imię i nazwisko,vardas pavardė,nume prenume",
  ru: "фио,ф и о,піб,п і б,зовут,звати,фіо,ім я та прізвище,имена,аты,трите имена,=нэр,овог нэр",
  el: "ονοματεπώνυμο,ονομ νυμο",
  tr: "ad soyad*,adı soyadı,isim,öğrenci adı,adsoyad,ismi,f i sh,f i o,=fio,=fish,soyadı adı,adı və soyadı",
  id: "nama,namasiswa,namalengkap,nama mahasiswa,nama pegawai,nama karyawan,nama pelajar,nama murid,nama penuh,nm siswa,nm mhs",
  vi: "họ tên,họ và tên,tên sinh viên,tên học sinh,tên nhân viên,hoten,hovaten",
  ar: "اسم,الاسم,الأسماء,نام,إسم,الإسم,أسماء,نام و نام خانوادگی,الاسم الكامل,الإسم واللقب",
  he: "שם",
  hi: "नाम,নাম,பெயர்,పేరు,नाव,नाम थर,ਨਾਮ,નામ,ಹೆಸರು,പേര്,නම",
  th: "ชื่อ,รายชื่อ",
  zh: "姓名,名字",
  ja: "氏名,名前,フリガナ,ふりがな,生徒名,学生名,社員名",
  ko: "이름,성명,학생명",
  other: "ឈ្មោះ,jina,pangalan,emri,სახელი,անուն,аты жөні,ຊື່,အမည်,ስም,majina,izena,enw,ainm",
};

/** A given name or a family name. */
export const NAME_PART: WordList = {
  en: "first name*,last name*,given name*,family name,other names,firstname,lastname,surname,forename,=first,=last,fname,lname,=f name,=l name,firstnames,second name,christian name,sur name",
  de: "vorname,nachname,familienname,zuname,rufname,vornamen,=langname",
  fr: "prénom,prénoms,=nom,nom de famille",
  es: "=nombre,=nombres,apellido,apellidos,ap paterno,ape paterno,cognom,cognoms,=paterno,a paterno,apellido1,apellido paterno,primer apellido,primer nombre,llinatges,apelidos,abizena,abizenak,=ape,=apel",
  pt: "sobrenome,apelido,primeiro nome,último nome,nome próprio",
  it: "cognome",
  nl: "voornaam,achternaam,roepnaam,familienaam",
  nordic:
    "fornavn,etternavn,efternavn,förnamn,efternamn,etunimi,sukunimi,eftirnafn,kutsumanimi,slektsnavn,tilltalsnamn",
  central:
    "imię,imiona,nazwisko,příjmení,priezvisko,vezetéknév,keresztnév,prenume,ime,prezime,priimek,vardas,pavardė,uzvārds,eesnimi,perekonnanimi,křestní,krstné,utónév,családnév,perenimi,mbiemri,mbiemër",
  ru: "имя,фамилия,ім'я,прізвище,име,презиме,фамилиясы,тегі,прозвішча,імя,овог,насаб,imya,=familiya,prizvyshche",
  el: "όνομα,επώνυμο,επίθετο",
  tr: "=ad,=adı,=soyad,=soyadı,soyisim,familiya,familiyasi,=ism,=ismi,soyismi",
  vi: "=họ,=tên,họ đệm,họ lót,=họnv,=tênnv,họ và đệm,họ và tên đệm,họ tên lót,họ và chữ lót,họ và tên lót",
  ar: "اللقب,النسب,نام خانوادگی,نام خانوادگي,الاسم الأول,اسم العائلة,الكنية,الشهرة,فامیل",
  he: "שם פרטי,שם משפחה",
  th: "นามสกุล,=สกุล",
  zh: "=姓,=名,=姓氏",
  ko: "=성",
  id: "nama depan,nama belakang,nama keluarga",
  hi: "उपनाम,आडनाव,=थर",
  ja: "=苗字,=名字,=氏",
  other: "გვარი,ազգանուն,apelyido,ນາມສະກຸນ,គោត្តនាម,onoma,eponymo",
};

/** Names that are not what somebody is called. */
export const OTHER_NAME: WordList = {
  en: "middle name*,middle initial,=initials,user name,username,=login,login name,nickname,middlename,=middle,=mi,=m i,=initial,=init,maiden name,preferred name,=alias,=nick,=handle,screen name,other name,contact person,=mname,=m name,name extension,=suffix,name suffix,extension name,third name,known as,nick name,english name,chinese name,account name",
  de: "benutzername,kürzel,spitzname,geburtsname",
  fr: "nom d utilisateur,=initiales,pseudo,nom de jeune fille,deuxième prénom,surnom,nom d usage",
  es: "usuario,apellido materno,ap materno,ape materno,segundo apellido,apellido 2,segon cognom,=materno,a materno,=iniciales,apodo,segundo nombre",
  ru: "отчество,по батькові,логин,инициалы,ініціали,=ник,по батькове,по-батькові,бащино,әкесінің аты,otchestvo,po batkovi",
  zh: "用户名,昵称,暱稱,拼音,英文名,曾用名",
  ja: "フリガナ,ふりがな,よみがな,=セイ,=メイ,=せい,=めい,カナ,ローマ字,ニックネーム,ユーザー名,よみ,読み",
  nl: "tussenvoegsel*,voorvoegsel*,voorletters,gebruikersnaam,tussenv*,=voorl",
  central:
    "inițiala,initiala,drugie imię,rodné příjmení,srednje ime,ime oca,ime roditelja,nadimak,becenév,přezdívka,atësia",
  el: "πατρώνυμο,μητρώνυμο",
  th: "ชื่อเล่น",
  id: "panggilan",
  vi: "tên lót,tên đệm,tenlot",
  tr: "otasining ismi,sharifi,ata adı,kullanıcı adı",
  nordic: "mellomnavn,mellemnavn,mellannamn,användarnamn,brukernavn,brugernavn,käyttäjätunnus",
  pt: "nome do meio,nome social,usuário,utilizador,alcunha",
  it: "secondo nome,nome utente,soprannome",
  ko: "별명,닉네임,아이디,영문명",
  ar: "اسم المستخدم,نام کاربری",
  other: "読み仮名,読み方",
};

/** Between words for a name and a person, these change nothing. */
export const NAME_FILLER: WordList = {
  en: "full,of,the,s,f,m,your,official,legal,original,display",
  other:
    "complet,completo,de,del,du,do,l,des,lengkap,vollständiger,volledige,e,y,et,i,und,dan,và,ve,d,origine,originale,ursprünglicher,первоначальное",
};

export const PERSON: WordList = {
  en: "who,student,students,pupil,pupils,employee,employees,person,persons,participant,participants,member,members,child,learner,learners,candidate,candidates,attendee,attendees,player,players,staff,trainee,trainees,volunteer,athlete,intern,worker,workers,respondent",
  de: "schüler,schülerin,schueler,teilnehmer,mitarbeiter,kind,studierende,studierender,schülerinnen,teilnehmende,mitglied,spieler",
  fr: "élève,élèves,étudiant,étudiants,salarié,personnel,employé,joueur,membre",
  es: "alumno,alumnos,alumna,estudiante,estudiantes,empleado,participante,jugador,trabajador,socio,alumne,alumnes,alumnado,alumno a,aprendiz",
  pt: "aluno,alunos,estudante,discente,funcionário,colaborador,servidor,atleta",
  it: "studente,alunno,allievo,dipendente,alunni,studenti,allievi,candidato",
  nl: "leerling,medewerker,deelnemer",
  nordic: "elev,oppilas,elever,opiskelija,nemandi,ansatt,anställd,medarbejder,deltagare,deltaker",
  central:
    "uczeń,pracownik,žák,žiak,tanuló,učenik,zawodnik,zaměstnanec,dolgozó,angajat,studentas,mokinys,skolēns,õpilane,dijak,učenec,hallgató,diák,elevul,nxënësi,študent",
  ru: "ученик,учащийся,студент,сотрудник,участник,обучающийся,учень,работник,працівник,игрок,слушатель,оқушы,студенты,ученики,учні",
  tr: "öğrenci,personel,çalışan,talaba,o quvchi,şagird,tələbə",
  id: "siswa,mahasiswa,peserta,karyawan,pegawai,murid,santri,pelajar,peserta didik,anggota,mhs",
  vi: "học sinh,sinh viên,nhân viên,học viên",
  ar: "الطالب,التلميذ,الموظف,دانشجو,دانش آموز,الطالبة,المتدرب,طالب",
  zh: "学生,學生,员工",
  ja: "生徒,社員",
  ko: "학생,직원",
  th: "นักเรียน,นักศึกษา",
  el: "μαθητής,μαθητές,φοιτητής",
  he: "תלמיד,תלמידה,סטודנט,עובד",
  hi: "छात्र,विद्यार्थी",
};

/** "School name" and the like name something that people share, and a number under such a word is a code. */
export const THING: WordList = {
  en: "school,class,section,house,team,group,room,site,shift,type,category,dept,department,campus,cohort,division,building,zone,region,project,homeroom,course,company,city,country,subject,job,role,office,program,programme,unit,branch,file,position,title,designation,occupation,profession,function,specialt*,speciali*,degree,college,university,institut*,organi*,club,stream,track,language*,status,town,county,education,qualification,=sec,=div,=period,store,plant,ward,recitation,=cls,=sect,=batch,=hostel,=dorm,=bus,=route,=venue",
  de: "klasse*,schul,schule,schulname,gruppe*,abteilung*,raum,kurs*,ort,beruf,funktion,*fach,studiengang,stadt,land,verein,firma,bereich,=abt,filiale,=werk,fachbereich,fakultät,zweig,=kl",
  fr: "classe,école,groupe,service,salle,ville,filière,équipe,poste,fonction,métier,spécialité,option,pays,formation,établissement,département,famille,bureau,agence,groupe td,groupe tp,parcours,promotion,=promo,régime,catégorie",
  es: "clase,curso,grupo,departamento,sección,escuela,colegio,ciudad,carrera,equipo,cargo,puesto,área,profesión,ocupación,especialidad,país,facultad,programa,asignatura,materia,sede,municipio,turno,empresa,aula,paralelo,comisión,división,jornada,depto,sucursal,zona,salón,plantel,categoría,tipo,modalidad,provincia,comuna,localidad,barrio,grup,titulación,dependencia",
  pt: "turma,escola,cidade,setor,sala,equipe,função,profissão,disciplina,unidade,lotação,filial,loja,polo,bairro,município,categoria",
  it: "sezione,scuola,gruppo,reparto,corso,ruolo,mansione,qualifica,città,comune,materia,ufficio,stanza,indirizzo di studio,plesso,provincia,categoria",
  nl: "klas,groep,afdeling,functie,opleiding,woonplaats,stamgroep,lesgroep,locatie,vestiging,richting",
  central:
    "klasa,grupa,dział,třída,trieda,skupina,osztály,clasa,stanowisko,kierunek,wydział,miasto,pozice,oddělení,obor,město,szak,beosztás,funcția,razred,odjel,oddział,smer,smjer,odeljenje,odjeljenje,oddelek,odsjek,grupė,klasė,klase,rühm,osakond,tagozat,csapat,secția,specializare*,kategoria,typ,kategorie,katedra,fakulta,fakultet,oddelenie,skyrius,nodaļa,pareigos,amats,munkakör,paralelja",
  ru: "класс,клас,группа,група,отдел,подразделение,город,школа,должность,посада,специальность,спеціальність,факультет,кафедра,профессия,направление,відділ,місто,предмет,цех,подгруппа,филиал,паралелка,одељење,смер,разред,сынып,тип,категория,відділення,отделение,поток,аудитория,кабинет,корпус,анги",
  tr: "sınıf,sınıfı,şube,şubesi,bölüm,bölümü,departman,birim,birimi,görev,görevi,unvan,ünvanı,fakülte,şehir,meslek,sinf,guruh,yo nalish,sinif,qrup,ixtisas,kurum,okul,okulu,derslik,salon",
  id: "kelas,sekolah,jurusan,prodi,jabatan,divisi,bagian,rombel,fakultas,pekerjaan,kota,ruang,cabang,jawatan,program studi,golongan,unit kerja,departemen,bahagian,kategori,asrama",
  vi: "lớp,khoa,chức vụ,chức danh,phòng ban,bộ phận,ngành,đơn vị,phòng,phg,=tổ,chuyên ngành,cơ sở",
  ar: "الصف,الفصل,الشعبة,القسم,المدرسة,الوظيفة,التخصص,الكلية,المدينة,کلاس,رشته,الفرع,شعبة,الفوج,المجموعة,الإدارة,المسمى,الفئة,دانشکده,گرایش,واحد سازمانی,سمت,جماعت",
  zh: "班级,班級,=班,部门,学校,专业,学院,院系,职位,岗位,职务,职称,系所,科系,部門,单位,班别,班次,班号,行政班,车间,校区,宿舍,寝室,教室,考场,类别,类型,類別,班號,班別,科室,书院",
  ja: "クラス,=組,部署,役職,所属,学科,学部,職種,コース,教室,部屋,種別,区分,学級,支店,勤務地",
  ko: "=반,학과,부서,학교,직급,직책,직위,전공,소속,분반,학급,학부,호실,강의실,구분,유형,지점",
  nordic: "klass,avdelning,avdeling,luokka,osasto,stilling,klasse,hold,bekkur,linje,enhet,befattning,tehtävä",
  el: "τμήμα,τάξη,ειδικότητα,κλάδος,σχολείο,θέση",
  he: "כיתה,כיתת,שכבה,תפקיד,מחלקה,סניף,מגמה,מקבילה",
  th: "ห้อง,ชั้น,ตำแหน่ง,สาขา,คณะ,แผนก,ประเภท",
  other:
    "bildung*,diplôme,estudios,escolaridad*,образование,освіта,wykształcenie,eğitim,pendidikan,trình độ,المؤهل,学历,學歷,학력,meslek*,trabajo,nghề nghiệp,职业,職業,직업,مهنة,работы",
  hi: "कक्षा,विभाग,वर्ग,শ্রেণি,শাখা,বিভাগ",
};

/** Somebody who is in charge of several people, and whose name may therefore be a category. */
export const OTHER_PERSON: WordList = {
  en: "teacher*,tutor,manager*,mgr,boss,supervisor,mentor,advis*,instructor,grader,reports to,reportsto,ta name",
  de: "*lehrer*,vorgesetzte*",
  fr: "tuteur,responsable,professeur",
  es: "profesor,docente,jefe",
  pt: "responsável,professor,gestor",
  ru: "руководител*,учитель,преподаватель,начальник*,керівник*",
  tr: "danışman,yönetici*",
  id: "wali,dosen,atasan",
  vi: "nql,quản lý",
  zh: "导师,班主任,主管,上级,上級,经理,辅导员",
  ja: "担任,管理者,上司,上長",
  ko: "담임,상사,관리자,지도교수",
  central: "przełożon*,kierownik*,nadřízen*,szef*",
  it: "responsabile",
  nl: "leidinggevende",
  nordic: "chef id,leder,esihenkilö*,esimie*",
};

export const RELATIVE: WordList = {
  en: "parent,parents,father*,mother,mothers,mothername,guardian*,spouse,emergency,next of kin,husband,wife,=s o,=d o,s o d o,fathername,caregiver,carer,parent s,=kin",
  de: "eltern*,vater,mutter,erziehungsberechtigte*",
  fr: "père,mère,=parent 1,représentant légal,conjoint",
  es: "padre,madre,acudiente,apoderado,representante,encargado,tutor legal,=papá,=mamá,=pare,=mare,cónyuge",
  pt: "pai,mãe,filiação",
  it: "genitore,genitori",
  nl: "ouder,ouders,verzorger",
  nordic: "vårdnadshavare,foresatt*,huoltaja,förälder,forælder,forelder,målsman",
  central:
    "ojciec,ojca,matka,matki,otec,tata,tatălui,mama,mamei,rodzic*,opiekun*,rodič*,anyja,apja,szülő*,otac,majka,majke,roditelj*,staratelj*,gondviselő,părinte,tėvas,motina,vecāk*",
  ru: "родител*,отец,отца,мать,матери,батько,батька,батьки,батьків,опекун*,родитељ*,мајка,отац,баща,майка,мама,папа,мати,матері",
  el: "πατέρα,πατρός,μητέρας,μητρός,κηδεμόν*",
  tr: "veli,baba,anne,ana adı",
  id: "ayah,ibu,orang tua,ortu,nama wali,bapa,penjaga,waris",
  vi: "phụ huynh,tên cha,tên bố,tên mẹ,=cha,họ tên cha,họ tên bố,họ tên mẹ,người giám hộ",
  ar: "ولي,الأب,الأم,پدر,مادر,الجد,والد,ولدیت,الوالد,الولي",
  he: "אפוטרופוס,הורה,האב,האם",
  th: "ผู้ปกครอง,บิดา,มารดา",
  zh: "家长,家長,父亲,母亲,监护人,联系人,父親,母親,監護人,緊急聯絡人,配偶",
  ja: "保護者",
  ko: "보호자,학부모,부모,아버지,어머니",
  hi: "पिता,माता,अभिभावक,পিতা,পিতার,মাতার,बुबा,आमा",
};

export const ID: WordList = {
  en: "id,uid,sid,pid,userid,uuid,guid,identifier,ssn,upn,uin,netid,usn,prn,rollno,regno,empid,=#,=no,=nr,=num,=number,=index,=row,=sn,=s n,=sno,=s no,=sl no,=sr no,^unnamed 0,=serial,=seq,=sl,=sr,=slno,=srno,=roll,=pk,=key,lrn,urn,srn,emplid,cwid,puid,aadhaar,aadhar,passport,barcode,rfid,iban,=nic,cnic,=matric,orcid,=htno,h t no,hall ticket,=regd no,=reg,=regn,regd,=adm,=admno,=enrollment,=enrolment,=matricno,=stuid,=sidn,=gr no,=grno,emis,=udise,=nid,=uan,=asurite,=eid,=cid,=gtid,=ruid,=nuid,=uwid,=bannerid,perm number,=hall ticket,=ser,=serial no,=rowid,=idx,=s l,=si no,=lfd nr",
  de: "matrikel*,personalnummer,personalnr,lfd,matr,mtknr,matnr,mitgliedsnummer,persnr,pers nr",
  fr: "matricule,identifiant,identification,=numéro,=n,=ine,=n ordre,n d ordre,numéro d ordre,=ordre,apogée,=cin,=cne,massar,=nip,=num étu,numetu,=nni,=nir,=codeapogee,=cni,=matr",
  es: "matrícula,=dni,dni nie,nro dni,n dni,cédula,rut,legajo,carnet,carné,curp,nif,=código,documento,identificación,=nro,=núm,nro documento,n de lista,no de lista,número de lista,=orden,n de orden,no control,no de control,número de control,=folio,=rfc,=nia,=nie,=cui,=clave,=boleta,expediente,=padrón,=cuil,=ítem,no de cuenta,número de cuenta,=cuit,=nss,=nuip,=niu,=libreta,=dui,=cód,=no lista,=nre,=cif",
  pt: "cpf,número da chamada,número de chamada,n chamada,=ra,=rg,nusp,n de ordem,=ordem,prontuário,inscrição,n processo,=processo,=nis,=siape,=rga,=nmec,n mec,mecanográfico,=matr,n de processo,no de processo,número de processo",
  it: "matricola,codice fiscale,=codice",
  nl: "studentnummer,leerlingnummer,personeelsnummer,=nummer,stamnummer,volgnummer,volgnr,bsn",
  central:
    "=lp,=l p,pesel,albumu,indeks,indeksu,=číslo,číslo zaměstnance,číslo studenta,osobní číslo,sorszám,neptun,nr crt,jmbg,nr w dzienniku,numer w dzienniku,rodné číslo,učo,=p č,poř č,=ssz,azonosító*,=cnp,matricol,=oib,jmbag,=rb,=r b,redni broj,=rbr,=eil nr,identyfikator,=eil,=nr p k,=npk,=jrk,=zap št,=vpisna,vpisna številka,broj indeksa,=br ind,=emšo,isikukood,personas kods,asmens kodas,oktatási azonosító,=regon,evidenční,osobné číslo,=por č,=sorsz",
  ru: "п п,=номер,табельный,зачетк*,зачетной,снилс,инн,ид,з п,таб,паспорт*,студенческого,залікової,=иин,=егн,факултетен,індекс*,=шифр,личное дело,=фн,ф н,фак номер,=рб,редни број,број индекса,=іпн,=рнокпп,=жсн,=ембг",
  tr: "öğrenci no,okul no,sıra no,kimlik,=numara,=sıra,=tc,t c,tckn,sicil,numarası,=t r,=jshshir,=pinfl,s no,=ogrno,öğr no",
  id: "nim,nis,nisn,nip,nik,npm,no induk,nomor induk,no urut,no absen,=absen,=nomor,nrp,nuptk,nidn,no kk,=bil,no kp,kad pengenalan,no ic,=niy,=nbm,=nokp,=mykad,no matrik,=matrik,=nipd,no peserta,no ujian,no pendaftaran,=nomer,=nrk",
  vi: "stt,=tt,mssv,msv,sbd,mã sv,mã nv,mãnv,mãsv,mã nhân viên,mã số,mã hs,mã sinh viên,mã học sinh,cmnd,cccd,số báo danh,số thứ tự,mshs,msnv,mã định danh,mã số sinh viên,mã học viên,mã thẻ,mã gv,mã cb,=mahs,=mahv,=magv,số hiệu,=mã",
  ar: "=م,=ت,=رقم,=الرقم,رقم الجلوس,رقم الطالب,الرقم الجامعي,رقم الهوية,کد ملی,=ر ت,مسلسل,التسلسل,الرقم الوطني,الرقم القومي,الرقم الوظيفي,رقم القيد,رقم التسجيل,رقم التلميذ,السجل المدني,=الكود,=الرمز,ردیف,شماره دانشجویی,شماره پرسنلی,کد پرسنلی,کدملی,رقم الإقامة,الرقم المدني,رقم مسار,رقم البطاقة,الرقم الأكاديمي,الرقم التدريبي,رقم المتدرب,رقم الموظف,=ر,=رت,شماره شناسنامه,کد دانش آموزی,نمبر شمار,رول نمبر",
  he: "ת ז,תעודת זהות,זהות,=מס,=מספר,תז",
  th: "รหัส,เลขที่,ลำดับ,เลขประจำตัว,=ที่",
  zh: "学号,學號,序号,序號,编号,編號,工号,考号,座号,座號,证号,学籍号,账号,帳號,卡号,身份证,身分證,报名号,考生号,=号,=號,准考证,准考證,學籍號,工號,职工号,员工号,會員號,会员号,一卡通,=编码,=序",
  ja: "番号,=連番,=項番,学籍",
  ko: "학번,번호,사번,순번,연번,수험번호",
  nordic:
    "personnummer,personnr,medlemsnr,elevnr,elevkod,opiskelijanumero,kennitala,cpr,henkilötunnus,=hetu,fødselsnummer,ansattnummer,anställningsnummer,studienummer,kandidatnummer,löpnummer,=lnr",
  el: "=α α,=αα,=αμ,=α μ,=αεμ,μητρώου,αφμ,αμκα,=κωδικός",
  hi: "क्रमांक,अनुक्रमांक,क्र सं,रोल नंबर,रोल नं,=क्र,अ क्र,ক্রমিক,রোল,আইডি",
  other: "លេខរៀង,ល រ,អត្តលេខ,ລຳດັບ,စဉ်,ተ ቁ,=namba",
};

/** These make an ID's header when one of NUMBER follows. */
export const NUMBERED: WordList = {
  en: "roll,badge,serial,admission,adm,registration,reg,enrol*,personnel,payroll,emp,seat,index,ticket,card,account,licence,license,membership,application,order,exam,register,matric*,registry,certificate,receipt,invoice,book,desk,bench,scholar,uniform",
};

/** Numbers that a person is given to wear or to be reached by. Others may have the same, in another team. */
export const GIVEN_NUMBER: WordList = {
  en: "jersey,shirt number,shirt no,squad number,bib,bibno,badge$,locker,=ext,=extension,=seat,uniform number,uniform no,kit number,desk,seat no,seat number,extn",
  other:
    "trikot*,rückennummer,startnummer,durchwahl,maillot,dossard,dorsal,ramal,maglia,rugnummer,背番号,등번호,=interno,=anexo,extensión,n interne,toestel,внутренний,добавочный,内线,分机,分機,内線,내선,dahili,серия паспорта,серія паспорта,=dw,klapka,mellék,=ankn,anknytning,lokalnr,=доб,التحويلة,داخلی,tab nomer",
};

/** Traits with no order, which surveys and HR systems often write as 1, 2, 3. */
export const UNORDERED_TRAIT: WordList = {
  en: "gender,sex,race,ethnicity,ethnic group,nationality,religion,marital status,major,faculty,location,state,province,district,cost center,cost centre,business unit,bu,caste,blood group,blood type,campus,region,country,city,mother tongue,origin,brand,native language,home language",
  de: "geschlecht,familienstand,nationalität,konfession,kostenstelle,standort,herkunft,bundesland,staatsangehörigkeit",
  fr: "sexe,nationalité,état civil,origine,région",
  es: "sexo,género,etnia,estado civil,nacionalidad,centro de costo,centro de custo,raça,nacionalidade,origen,procedencia,região,origem",
  other:
    "sesso,geslacht,płeć,pohlaví,пол,стать,cinsiyet,jenis kelamin,agama,giới tính,الجنس,性别,性別,民族,성별,stan cywilny,národnost,kön,kjønn,køn,sukupuoli,spol,lytis,dzimums,φύλο,jantina,bangsa,kaum,dân tộc,tôn giáo,جنسیت,מגדר,เพศ,政治面貌,国籍,籍贯,血液型,национальность,uyruk,medeni durum,medeni hali,status perkawinan,regione,regiune,formatie,formația,województwo,регион,область,bölge,wilayah,provinsi,地区,地域,지역,브랜드",
};

/** At the end of a header, these mark a code. */
export const NUMBER: WordList = {
  en: "id$,number$,no$,nr$,num$,code$,fips$,*#$,^id,*zipcode$,^fk",
  other:
    "*nummer$,^código,^cod,^code,^kode,^код,^kod,代码,コード,코드,*kod$,*kode$,^رمز,^کد,^كود,^קוד,^รหัส,代号,代號,mã lớp,mã khoa,mã phòng,mã ngành,mã chức vụ,^номер,^nomor,^numer,^codi,^codice,^šifra,^sifra,kód$,^kód,koodi$,kods$,kodas$,kodu$,kodi$,^κωδικός,编码$",
};

/** Never mixed on, even where many have the same. */
export const PASSWORD: WordList = {
  en: "password,passwd,pwd,passcode,passphrase,=pass word,=token,recovery question,recovery answer,security question,security answer,secret question,secret answer",
  other:
    "passwort,mot de passe,contraseña,senha,hasło,пароль,密码,kennwort,wachtwoord,lösenord,passord,salasana,heslo,jelszó,parola,lozinka,şifre,kata sandi,mật khẩu,كلمة المرور,كلمة السر,رمز عبور,رمز ورود,סיסמה,รหัสผ่าน,密碼,パスワード,비밀번호",
};

export const CONTACT: WordList = {
  en: "phone,telephone,tel,fax,=mobile,mobile no,mobile number,contact no,contact number,whatsapp,address,street,zip,zipcode,postcode,post code,postal,pincode,pin code,url,*zipcode,*postcode,*phone,phonenumber,phoneno,cell no,cell number,=cell,=mob,mob no,mobileno,=addr,=ip,ip address,=photo,=picture,=image,=avatar,=signature,github,linkedin,instagram,twitter,facebook,telegram,discord,skype,wechat,=mobile phone,=ph no,ph number,contact details,=contactno,mobile num,=msisdn,=landline,=po box,p o box,=eircode,=website,=homepage,=slack,=line id,=pin no,=addr 1,=addr 2,address1,=whats app",
  de: "telefon*,handy,plz,postleitzahl,straße,strasse,adresse,anschrift,mobil,postfach,rufnummer,festnetz,wohnanschrift",
  fr: "téléphone,portable,=cp,tél,gsm",
  es: "teléfono,celular,móvil,dirección,domicilio,=cel,calle,direcció,adreça,telèfon,=c p,=fono,=telf,=tlf,=tfno,=tlfn,mòbil,codi postal,=cod postal",
  pt: "telefone,endereço,=cep,fone,logradouro,morada,=rua,telemóvel,=complemento,=ddd",
  it: "telefono,indirizzo,=cap,cellulare,residenza,recapito,=via",
  nl: "telefoon*,adres,postnummer,straat*,woonadres,mobiel,=gsm",
  central:
    "pocztowy,psč,adresa,ulica,ulice,irányítószám,lakcím,=cím,poštanski,pošta kod,poštna številka,cod poștal,pasta indekss,pašto kodas,sihtnumber,postiindeks,kodpocztowy,bydliště,bydlisko,miejsce zamieszkania,naslov,adresas,adrese,aadress,tālrunis,mobitel,mobilni,telefón,domiciliu*,=utca,telefonszám",
  ru: "телефон*,адрес,адреса,индекс,тел,улица,вулиця,проживания,прописк*,жительства,пощенски,поштовий,почтовый,мобильный,мобільний,мекенжай*,хаяг,утас",
  id: "alamat,telepon,no hp,kode pos,kodepos,telp,=hp,no wa,poskod,handphone,nohp,notelp,no telefon,tempat tinggal,=jalan",
  vi: "điện thoại,sđt,địa chỉ,dchi,diachi,nơi ở,hộ khẩu,thường trú,bưu chính,bưu điện,số đt,=đt,di động,tạm trú,chỗ ở",
  ar: "الهاتف,الجوال,العنوان,هاتف,جوال,الموبايل,تلفن,موبایل,آدرس,نشانی,پستی,البريدي,المحمول,رقم التواصل,محل الإقامة,السكن,همراه,تماس,فون,پتہ",
  zh: "电话,電話,手机,地址,住址,邮编,联系方式,qq,郵遞區號,微信,邮政编码,手機,聯絡,联系电话,通讯,郵編",
  ja: "住所,郵便,携帯,連絡先,郵便番号",
  ko: "전화,연락처,주소,우편,휴대폰,핸드폰,거주지주소,휴대전화",
  nordic:
    "postnr,adress,gatuadress,osoite,puhelin*,postinumero,heimilisfang,sími,póstnúmer,gateadresse,=vej,=tlf,mobilnummer,mobilnr,lähiosoite",
  el: "τηλέφωνο,κινητό,διεύθυνση,=τκ,=τ κ,σταθερό,ταχυδρομικός",
  tr: "adresi,posta kodu,telefonu,cep tel,manzil*,iletişim",
  he: "טלפון,נייד,כתובת,רחוב,מיקוד",
  th: "ที่อยู่,โทร,ไปรษณีย์,เบอร์,มือถือ",
  other: "=foto,=фото,照片,写真,사진,simu,anwani,ទូរស័ព្ទ,အိမ်လိပ်စာ,ტელეფონი,მისამართი,հասցե,հեռախոս",
  hi: "मोबाइल,फोन,पता,ठेगाना,ঠিকানা,মোবাইল",
};

export const COORDINATE: WordList = { en: "lat,lng,lon,long" };

/** Numbers that say where somebody lives, however small or seldom they are. */
export const PLACE_NUMBER: WordList = {
  en: "house no,house number,street no,street number,flat no,flat number,apartment,=apt,latitude,longitude,door no,door number,building no,building number,unit no,plot no,apartment no,dorm room",
  de: "hausnummer,hausnr,haus nr,breitengrad,längengrad",
  es: "latitud,longitud,número exterior,número interior,número de casa,número da casa,civico",
  nl: "huisnummer,huisnr,husnummer,husnr",
  central:
    "nr domu,numer domu,nr mieszkania,nr lokalu,číslo popisné,házszám,kućni broj,hišna številka,číslo domu,číslo orientační,nr budynku,numer mieszkania,numer lokalu,nr lok,=kbr,=irsz,=pbr,namo nr,buto nr",
  ru: "=дом,=квартира,=будинок,номер дома,широта,долгота",
  id: "lintang,bujur",
  he: "מס בית,מספר בית,דירה",
  zh: "门牌,经度,纬度,番地",
  fr: "numéro de rue,n de rue,numéro de voie,num rue,no rue",
  nordic: "talon numero,talonnumero,asunto,lägenhet,postinro",
  tr: "kapı no,daire no",
  th: "บ้านเลขที่,=หมู่,=หมู่ที่",
  vi: "số nhà",
  ar: "پلاک,رقم المنزل,pelak",
};

/** Numbers under these were given out, if they are large and no two people have the same. */
export const NUMBER_OF: WordList = {
  en: "^no,^nr,^num,^number,^#,enrol*,registration,admission,card,reference,=ref,=record,=account,clicker,=user,licence,license,ticket,membership",
  other:
    "^n,^numéro,^nro,^numer,^nummer,^nomor,^номер,^číslo,^số,^رقم,^شماره,^מספר,^מס,^เลข,*szám$,号$,號$,=ficha,=registro,=cuenta,=chapa,crachá,=cadastro,tessera,kennung,ausweis*,*nr$,číslo$,^mã,^الرقم,编码,证$",
};

export const EMAIL: WordList = {
  en: "email,e mail,=mail",
  other:
    "courriel,correo,correu,posta elettronica,e posta,epost,e post,sähköposti,почта,пошта,البريد,ایمیل,อีเมล,邮箱,郵箱,メール,이메일",
};

/** Titles and endings that mark a person's name, where the filter of common names knows few. */
export const NAME_MARK: WordList = {
  en: "^mr,^mrs,^ms,^miss,^md,^mst",
  ru: "*ов,*ова,*ев,*ева,*енко,*ович,*евич,*овна,*евна,*ський,*ська",
  el: "*όπουλος,*οπούλου,*άκης,*ίδης,*ίδου",
  th: "^นาย,^นาง,^เด็กชาย,^เด็กหญิง,^ด.ช.,^ด.ญ.,^น.ส.",
  central: "*ova,*enko,*wski,*wska,*escu",
};

/** Words for a street, as a header or in an address. */
export const STREET: WordList = {
  en: "street,road,avenue,ave,lane,=str,rd$,blvd",
  de: "*straße,*str$,*weg$,*gasse,*allee",
  romance: "calle,avenida,paseo,rue,voie,boulevard,impasse,^via,viale,^rua,strada,^str,^bd",
  nordic: "*straat,*laan$,*gatan,*vägen,*vej$,*veien,*katu",
  central: "ulica,ulice,^ul,utca,gatvė,iela,tänav",
  other: "улица,вулиця,^ул,^вул,οδός,odos,sokak,cadde*,^jalan,^jl,đường,شارع,خیابان,khiaban,רחוב,ถนน",
};
