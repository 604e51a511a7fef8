import type { WordList } from "./lexicon";

// Headers of the columns that say who somebody is.

export const NAME: WordList = {
  en: "name,names,fullname,nickname,username",
  de: "name*,*name",
  fr: "nom,noms",
  es: "nombre,nombres",
  pt: "nome,nomes",
  it: "nominativo",
  nl: "naam",
  nordic: "navn,namn,nimi,nafn",
  central: "jméno,meno,név,neve,nume,numele",
  ru: "фио,ф и о,піб,п і б,зовут,звати",
  el: "ονοματεπώνυμο",
  tr: "ad soyad*,adı soyadı,isim,öğrenci adı",
  id: "nama",
  vi: "họ tên,họ và tên",
  ar: "اسم,الاسم,الأسماء,نام",
  he: "שם",
  hi: "नाम",
  th: "ชื่อ",
  zh: "姓名,名字",
  ja: "氏名,名前,フリガナ,ふりがな,生徒名,学生名,社員名",
  ko: "이름,성명,학생명",
};

/** A given name or a family name. */
export const NAME_PART: WordList = {
  en: "first name*,last name*,given name*,family name,other names,firstname,lastname,surname,forename,=first,=last",
  de: "vorname,nachname,familienname,zuname",
  fr: "prénom,prénoms,=nom,nom de famille",
  es: "=nombre,=nombres,apellido,apellidos,ap paterno,ape paterno,cognom,cognoms",
  pt: "sobrenome,apelido",
  it: "cognome",
  nl: "voornaam,achternaam,roepnaam",
  nordic: "fornavn,etternavn,efternavn,förnamn,efternamn,etunimi,sukunimi",
  central: "imię,imiona,nazwisko,příjmení,priezvisko,vezetéknév,keresztnév,prenume,ime,prezime,priimek,vardas,pavardė",
  ru: "имя,фамилия,ім'я,прізвище,име,презиме",
  el: "όνομα,επώνυμο",
  tr: "=ad,=adı,=soyad,=soyadı,soyisim",
  vi: "=họ,=tên,họ đệm,họ lót,=họnv,=tênnv",
  ar: "اللقب,النسب,نام خانوادگی",
  he: "שם פרטי,שם משפחה",
  th: "นามสกุล",
  zh: "=姓,=名,=姓氏",
};

/** Names that are not what somebody is called. */
export const OTHER_NAME: WordList = {
  en: "middle name*,middle initial,=initials,user name,username,=login,login name,nickname",
  de: "benutzername",
  fr: "nom d utilisateur",
  es: "usuario,apellido materno,ap materno,ape materno,segundo apellido,apellido 2,segon cognom",
  ru: "отчество,по батькові,логин",
  zh: "用户名,昵称,暱稱",
  ja: "フリガナ,ふりがな,よみがな,=セイ,=メイ,=せい,=めい",
};

/** Between words for a name and a person, these change nothing. */
export const NAME_FILLER: WordList = {
  en: "full,of,the,s",
  other: "complet,completo,de,del,du,do,l,des,lengkap,vollständiger,volledige",
};

export const PERSON: WordList = {
  en: "who,student,students,pupil,pupils,employee,employees,person,persons,participant,participants,member,members,child,learner,learners,candidate,candidates,attendee,attendees,player,players,staff",
  de: "schüler,schülerin,schueler,teilnehmer,mitarbeiter,kind",
  fr: "élève,élèves,étudiant,étudiants,salarié",
  es: "alumno,alumnos,alumna,estudiante,estudiantes,empleado,participante",
  pt: "aluno,alunos,estudante,discente,funcionário",
  it: "studente,alunno,allievo,dipendente",
  nl: "leerling,medewerker,deelnemer",
  nordic: "elev,oppilas",
  central: "uczeń,pracownik,žák,žiak,tanuló,učenik",
  ru: "ученик,учащийся,студент,сотрудник,участник,обучающийся,учень",
  tr: "öğrenci",
  id: "siswa,mahasiswa,peserta",
  vi: "học sinh,sinh viên",
  ar: "الطالب,التلميذ",
  zh: "学生,學生,员工",
  ja: "生徒",
  ko: "학생",
};

/** "School name" and the like name something that people share, and a number under such a word is a code. */
export const THING: WordList = {
  en: "school,class,section,house,team,group,room,site,shift,type,category,dept,department,campus,cohort,division,building,zone,region,project,homeroom,course,company,city,country,subject,job,role,office,program,programme,unit,branch,file",
  de: "klasse*,schul,schule,schulname,gruppe*,abteilung*,raum,kurs*,ort",
  fr: "classe,école,groupe,service,salle,ville,filière,équipe",
  es: "clase,curso,grupo,departamento,sección,escuela,colegio,ciudad,carrera,equipo",
  pt: "turma,escola,cidade,setor,sala,equipe",
  it: "sezione,scuola,gruppo,reparto",
  nl: "klas,groep,afdeling",
  central: "klasa,grupa,dział,třída,trieda,skupina,osztály,clasa",
  ru: "класс,клас,группа,група,отдел,подразделение,город,школа",
  tr: "sınıf,sınıfı,şube,şubesi,bölüm",
  id: "kelas,sekolah,jurusan,prodi",
  vi: "lớp,khoa",
  ar: "الصف,الفصل,الشعبة,القسم,المدرسة",
  zh: "班级,班級,=班,部门,学校,专业",
  ja: "クラス,=組,部署",
  ko: "=반,학과,부서,학교",
};

/** Somebody other than the row's person. */
export const OTHER_PERSON: WordList = {
  en: "teacher*,tutor,manager*,mgr,boss,supervisor,mentor,advis*,instructor,grader,parent*,father*,mother*,guardian*,spouse,emergency,reports to",
  de: "*lehrer*,eltern*,vater,mutter,vorgesetzte*",
  fr: "père,mère,tuteur,responsable,professeur",
  es: "padre,madre,acudiente,apoderado,profesor,docente,jefe",
  pt: "pai,mãe,responsável,professor",
  central: "ojciec,ojca,matka,matki,otec,tata,tatălui,mama,mamei",
  ru: "родител*,руководител*,учитель,преподаватель",
  tr: "veli,baba,anne,danışman",
  id: "ayah,ibu,wali,dosen",
  zh: "家长,父亲,母亲,导师,班主任",
  ja: "保護者,担任",
  ko: "보호자,담임",
};

export const ID: WordList = {
  en: "id,uid,sid,pid,userid,uuid,guid,identifier,ssn,upn,uin,netid,usn,prn,rollno,regno,empid,=#,=no,=nr,=num,=number,=index,=row,=sn,=s n,=sno,=s no,=sl no,=sr no,=unnamed 0",
  de: "matrikel*,personalnummer,personalnr,lfd",
  fr: "matricule,identifiant,identification,=numéro,=n,=ine",
  es: "matrícula,dni,cédula,rut,legajo,carnet,carné,curp,nif,=código,documento,identificación",
  pt: "cpf,número da chamada,número de chamada,n chamada,=ra,=rg,nusp",
  it: "matricola,codice fiscale",
  nl: "studentnummer,leerlingnummer,personeelsnummer,=nummer",
  central:
    "=lp,=l p,pesel,albumu,indeks,indeksu,=číslo,číslo zaměstnance,číslo studenta,osobní číslo,sorszám,neptun,nr crt,jmbg",
  ru: "п п,=номер,табельный,зачетк*,зачетной,снилс,инн,ид",
  tr: "öğrenci no,okul no,sıra no,kimlik,=numara,=sıra",
  id: "nim,nis,nisn,nip,nik,npm",
  vi: "stt,=tt,mssv,msv,sbd,mã sv,mã nv,mãnv,mãsv,mã nhân viên,mã số,mã hs,mã sinh viên,mã học sinh",
  ar: "=م,=ت,=رقم,=الرقم,رقم الجلوس,رقم الطالب,الرقم الجامعي,رقم الهوية,کد ملی",
  he: "ת ז,תעודת זהות",
  th: "รหัส,เลขที่,ลำดับ,เลขประจำตัว",
  zh: "学号,學號,序号,序號,编号,編號,工号,考号,座号,座號,证号",
  ja: "番号",
  ko: "학번,번호,사번,순번,연번",
};

/** These make an ID's header when one of NUMBER follows. */
export const NUMBERED: WordList = {
  en: "roll,badge,serial,admission,adm,registration,reg,enrol*,personnel,payroll,emp,seat,index,ticket,card,account",
};

/** Numbers that a person is given to wear or to be reached by. Others may have the same, in another team. */
export const GIVEN_NUMBER: WordList = {
  en: "jersey,shirt number,shirt no,squad number,bib,bibno,badge$,locker,=ext,=extension,=seat",
  other: "trikot*,rückennummer,startnummer,durchwahl,maillot,dossard,dorsal,ramal,maglia,rugnummer,背番号,등번호",
};

/** Traits with no order, which surveys and HR systems often write as 1, 2, 3. */
export const UNORDERED_TRAIT: WordList = {
  en: "gender,sex,race,ethnicity,ethnic group,nationality,religion,marital status,major,faculty,location,state,province,district,cost center,cost centre,business unit,bu",
  de: "geschlecht,familienstand,nationalität,konfession,kostenstelle,standort",
  fr: "sexe,nationalité,état civil",
  es: "sexo,género,etnia,estado civil,nacionalidad,centro de costo,centro de custo,raça,nacionalidade",
  other: "sesso,geslacht,płeć,pohlaví,пол,стать,cinsiyet,jenis kelamin,agama,giới tính,الجنس,性别,性別,民族,성별",
};

/** At the end of a header, these mark a code. */
export const NUMBER: WordList = {
  en: "id$,number$,no$,nr$,num$,code$,fips$,*#$",
  other: "*nummer$,^código,^cod,^code,^kode,^код,^kod,代码,コード,코드",
};

/** Never mixed on, even where many have the same. */
export const PASSWORD: WordList = {
  en: "password,passwd,pwd",
  other: "passwort,mot de passe,contraseña,senha,hasło,пароль,密码",
};

export const CONTACT: WordList = {
  en: "phone,telephone,tel,fax,=mobile,mobile no,mobile number,contact no,contact number,whatsapp,address,street,zip,zipcode,postcode,post code,postal,pincode,pin code,url",
  de: "telefon*,handy,plz,postleitzahl,straße,strasse,adresse,anschrift",
  fr: "téléphone,portable,=cp",
  es: "teléfono,celular,móvil,dirección,domicilio",
  pt: "telefone,endereço,=cep",
  it: "telefono,indirizzo,=cap",
  nl: "telefoon*,adres,postnummer",
  central: "pocztowy,psč,adresa",
  ru: "телефон*,адрес,адреса,индекс",
  id: "alamat,telepon,no hp",
  vi: "điện thoại,sđt,địa chỉ",
  ar: "الهاتف,الجوال,العنوان",
  zh: "电话,電話,手机,地址,住址,邮编,联系方式,qq",
  ja: "住所,郵便",
  ko: "전화,연락처,주소,우편",
};
