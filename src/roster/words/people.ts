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
  central: "jméno,meno,név,neve,nume,numele,nazwisko i imię,vārds",
  ru: "фио,ф и о,піб,п і б,зовут,звати,фіо,ім я та прізвище,имена",
  el: "ονοματεπώνυμο,ονομ νυμο",
  tr: "ad soyad*,adı soyadı,isim,öğrenci adı,adsoyad",
  id: "nama,namasiswa,namalengkap",
  vi: "họ tên,họ và tên,tên sinh viên,tên học sinh,tên nhân viên,hoten,hovaten",
  ar: "اسم,الاسم,الأسماء,نام,إسم,الإسم,أسماء,نام و نام خانوادگی",
  he: "שם",
  hi: "नाम,নাম,பெயர்,పేరు",
  th: "ชื่อ,รายชื่อ",
  zh: "姓名,名字",
  ja: "氏名,名前,フリガナ,ふりがな,生徒名,学生名,社員名",
  ko: "이름,성명,학생명",
  other: "ឈ្មោះ,jina,pangalan,emri,სახელი,անուն,аты жөні",
};

/** A given name or a family name. */
export const NAME_PART: WordList = {
  en: "first name*,last name*,given name*,family name,other names,firstname,lastname,surname,forename,=first,=last,fname,lname",
  de: "vorname,nachname,familienname,zuname",
  fr: "prénom,prénoms,=nom,nom de famille",
  es: "=nombre,=nombres,apellido,apellidos,ap paterno,ape paterno,cognom,cognoms,=paterno,a paterno,apellido1",
  pt: "sobrenome,apelido",
  it: "cognome",
  nl: "voornaam,achternaam,roepnaam",
  nordic: "fornavn,etternavn,efternavn,förnamn,efternamn,etunimi,sukunimi",
  central:
    "imię,imiona,nazwisko,příjmení,priezvisko,vezetéknév,keresztnév,prenume,ime,prezime,priimek,vardas,pavardė,uzvārds,eesnimi,perekonnanimi",
  ru: "имя,фамилия,ім'я,прізвище,име,презиме,фамилиясы,тегі",
  el: "όνομα,επώνυμο,επίθετο",
  tr: "=ad,=adı,=soyad,=soyadı,soyisim",
  vi: "=họ,=tên,họ đệm,họ lót,=họnv,=tênnv,họ và đệm,họ và tên đệm",
  ar: "اللقب,النسب,نام خانوادگی,نام خانوادگي",
  he: "שם פרטי,שם משפחה",
  th: "นามสกุล",
  zh: "=姓,=名,=姓氏",
  ko: "=성",
};

/** Names that are not what somebody is called. */
export const OTHER_NAME: WordList = {
  en: "middle name*,middle initial,=initials,user name,username,=login,login name,nickname,middlename,=middle,=mi,=m i,=initial,=init,maiden name,preferred name,=alias,=nick,=handle,screen name,other name,contact person",
  de: "benutzername,kürzel,spitzname,geburtsname",
  fr: "nom d utilisateur,=initiales,pseudo,nom de jeune fille",
  es: "usuario,apellido materno,ap materno,ape materno,segundo apellido,apellido 2,segon cognom,=materno,a materno,=iniciales,apodo,segundo nombre",
  ru: "отчество,по батькові,логин,инициалы,ініціали,=ник",
  zh: "用户名,昵称,暱稱,拼音,英文名,曾用名",
  ja: "フリガナ,ふりがな,よみがな,=セイ,=メイ,=せい,=めい,カナ,ローマ字",
  nl: "tussenvoegsel*,voorvoegsel*,voorletters",
  central: "inițiala,initiala,drugie imię,rodné příjmení",
  el: "πατρώνυμο,μητρώνυμο",
  th: "ชื่อเล่น",
  id: "panggilan",
  vi: "tên lót,tên đệm,tenlot",
};

/** Between words for a name and a person, these change nothing. */
export const NAME_FILLER: WordList = {
  en: "full,of,the,s,f,m,your,official,legal,original,display",
  other:
    "complet,completo,de,del,du,do,l,des,lengkap,vollständiger,volledige,e,y,et,i,und,dan,và,ve,d,origine,originale,ursprünglicher,первоначальное",
};

export const PERSON: WordList = {
  en: "who,student,students,pupil,pupils,employee,employees,person,persons,participant,participants,member,members,child,learner,learners,candidate,candidates,attendee,attendees,player,players,staff",
  de: "schüler,schülerin,schueler,teilnehmer,mitarbeiter,kind",
  fr: "élève,élèves,étudiant,étudiants,salarié,personnel,employé,joueur,membre",
  es: "alumno,alumnos,alumna,estudiante,estudiantes,empleado,participante,jugador,trabajador,socio",
  pt: "aluno,alunos,estudante,discente,funcionário,colaborador,servidor,atleta",
  it: "studente,alunno,allievo,dipendente",
  nl: "leerling,medewerker,deelnemer",
  nordic: "elev,oppilas",
  central: "uczeń,pracownik,žák,žiak,tanuló,učenik,zawodnik,zaměstnanec,dolgozó,angajat",
  ru: "ученик,учащийся,студент,сотрудник,участник,обучающийся,учень,работник,працівник,игрок,слушатель",
  tr: "öğrenci,personel,çalışan",
  id: "siswa,mahasiswa,peserta,karyawan,pegawai,murid,santri",
  vi: "học sinh,sinh viên,nhân viên,học viên",
  ar: "الطالب,التلميذ,الموظف",
  zh: "学生,學生,员工",
  ja: "生徒,社員",
  ko: "학생,직원",
  th: "นักเรียน,นักศึกษา",
};

/** "School name" and the like name something that people share, and a number under such a word is a code. */
export const THING: WordList = {
  en: "school,class,section,house,team,group,room,site,shift,type,category,dept,department,campus,cohort,division,building,zone,region,project,homeroom,course,company,city,country,subject,job,role,office,program,programme,unit,branch,file,position,title,designation,occupation,profession,function,specialt*,speciali*,degree,college,university,institut*,organi*,club,stream,track,language*,status,town,county,education,qualification,=sec,=div,=period,store,plant,ward,recitation",
  de: "klasse*,schul,schule,schulname,gruppe*,abteilung*,raum,kurs*,ort,beruf,funktion,*fach,studiengang,stadt,land,verein,firma,bereich,=abt,filiale,=werk",
  fr: "classe,école,groupe,service,salle,ville,filière,équipe,poste,fonction,métier,spécialité,option,pays,formation,établissement,département,famille,bureau,agence,groupe td,groupe tp",
  es: "clase,curso,grupo,departamento,sección,escuela,colegio,ciudad,carrera,equipo,cargo,puesto,área,profesión,ocupación,especialidad,país,facultad,programa,asignatura,materia,sede,municipio,turno,empresa,aula,paralelo,comisión,división,jornada,depto,sucursal,zona",
  pt: "turma,escola,cidade,setor,sala,equipe,função,profissão,disciplina,unidade,lotação,filial,loja",
  it: "sezione,scuola,gruppo,reparto,corso,ruolo,mansione,qualifica,città,comune,materia,ufficio,stanza",
  nl: "klas,groep,afdeling,functie,opleiding,woonplaats",
  central:
    "klasa,grupa,dział,třída,trieda,skupina,osztály,clasa,stanowisko,kierunek,wydział,miasto,pozice,oddělení,obor,město,szak,beosztás,funcția,razred,odjel,oddział",
  ru: "класс,клас,группа,група,отдел,подразделение,город,школа,должность,посада,специальность,спеціальність,факультет,кафедра,профессия,направление,відділ,місто,предмет,цех,подгруппа,филиал",
  tr: "sınıf,sınıfı,şube,şubesi,bölüm,bölümü,departman,birim,birimi,görev,görevi,unvan,ünvanı,fakülte,şehir,meslek",
  id: "kelas,sekolah,jurusan,prodi,jabatan,divisi,bagian,rombel,fakultas,pekerjaan,kota,ruang,cabang",
  vi: "lớp,khoa,chức vụ,chức danh,phòng ban,bộ phận,ngành,đơn vị,phòng,phg",
  ar: "الصف,الفصل,الشعبة,القسم,المدرسة,الوظيفة,التخصص,الكلية,المدينة,کلاس,رشته,الفرع",
  zh: "班级,班級,=班,部门,学校,专业,学院,院系,职位,岗位,职务,职称,系所,科系,部門,单位,班别,班次,班号,行政班,车间,校区",
  ja: "クラス,=組,部署,役職,所属,学科,学部,職種,コース",
  ko: "=반,학과,부서,학교,직급,직책,직위,전공,소속,분반",
  nordic: "klass,avdelning,avdeling,luokka,osasto,stilling",
  el: "τμήμα,τάξη,ειδικότητα,κλάδος,σχολείο,θέση",
  he: "כיתה,כיתת,שכבה,תפקיד,מחלקה,סניף,מגמה,מקבילה",
  th: "ห้อง,ชั้น,ตำแหน่ง,สาขา,คณะ,แผนก,ประเภท",
  other:
    "bildung*,diplôme,estudios,escolaridad*,образование,освіта,wykształcenie,eğitim,pendidikan,trình độ,المؤهل,学历,學歷,학력,meslek*,trabajo,nghề nghiệp,职业,職業,직업,مهنة,работы",
};

/** Somebody who is in charge of several people, and whose name may therefore be a category. */
export const OTHER_PERSON: WordList = {
  en: "teacher*,tutor,manager*,mgr,boss,supervisor,mentor,advis*,instructor,grader,reports to",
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
  central: "przełożon*,kierownik*,nadřízen*",
  it: "responsabile",
  nl: "leidinggevende",
};

export const RELATIVE: WordList = {
  en: "parent,parents,father*,mother,mothers,mothername,guardian*,spouse,emergency,next of kin,husband,wife,=s o,=d o,s o d o",
  de: "eltern*,vater,mutter,erziehungsberechtigte*",
  fr: "père,mère",
  es: "padre,madre,acudiente,apoderado,representante,encargado",
  pt: "pai,mãe,filiação",
  it: "genitore,genitori",
  nl: "ouder,ouders,verzorger",
  nordic: "vårdnadshavare,foresatt*,huoltaja",
  central: "ojciec,ojca,matka,matki,otec,tata,tatălui,mama,mamei,rodzic*,opiekun*,rodič*,anyja,apja,szülő*",
  ru: "родител*,отец,отца,мать,матери,батько,батька,батьки,батьків,опекун*",
  el: "πατέρα,πατρός,μητέρας,μητρός,κηδεμόν*",
  tr: "veli,baba,anne,ana adı",
  id: "ayah,ibu,orang tua,ortu,nama wali",
  vi: "phụ huynh,tên cha,tên bố,tên mẹ,=cha",
  ar: "ولي,الأب,الأم,پدر,مادر,الجد",
  he: "אפוטרופוס,הורה,האב,האם",
  th: "ผู้ปกครอง,บิดา,มารดา",
  zh: "家长,家長,父亲,母亲,监护人,联系人",
  ja: "保護者",
  ko: "보호자,학부모",
};

export const ID: WordList = {
  en: "id,uid,sid,pid,userid,uuid,guid,identifier,ssn,upn,uin,netid,usn,prn,rollno,regno,empid,=#,=no,=nr,=num,=number,=index,=row,=sn,=s n,=sno,=s no,=sl no,=sr no,^unnamed 0,=serial,=seq,=sl,=sr,=slno,=srno,=roll,=pk,=key,lrn,urn,srn,emplid,cwid,puid,aadhaar,aadhar,passport,barcode,rfid,iban,=nic,cnic,=matric,orcid,=htno,h t no,hall ticket",
  de: "matrikel*,personalnummer,personalnr,lfd,matr,mtknr,matnr,mitgliedsnummer,persnr,pers nr",
  fr: "matricule,identifiant,identification,=numéro,=n,=ine,=n ordre,n d ordre,numéro d ordre,=ordre,apogée,=cin,=cne,massar,=nip",
  es: "matrícula,=dni,dni nie,nro dni,n dni,cédula,rut,legajo,carnet,carné,curp,nif,=código,documento,identificación,=nro,=núm,nro documento,n de lista,no de lista,número de lista,=orden,n de orden,no control,no de control,número de control,=folio,=rfc,=nia,=nie,=cui,=clave,=boleta,expediente,=padrón,=cuil,=ítem,no de cuenta,número de cuenta",
  pt: "cpf,número da chamada,número de chamada,n chamada,=ra,=rg,nusp,n de ordem,=ordem,prontuário,inscrição,n processo,=processo",
  it: "matricola,codice fiscale,=codice",
  nl: "studentnummer,leerlingnummer,personeelsnummer,=nummer,stamnummer,volgnummer,volgnr,bsn",
  central:
    "=lp,=l p,pesel,albumu,indeks,indeksu,=číslo,číslo zaměstnance,číslo studenta,osobní číslo,sorszám,neptun,nr crt,jmbg,nr w dzienniku,numer w dzienniku,rodné číslo,učo,=p č,poř č,=ssz,azonosító*,=cnp,matricol,=oib,jmbag,=rb,=r b,redni broj,=rbr,=eil nr,identyfikator",
  ru: "п п,=номер,табельный,зачетк*,зачетной,снилс,инн,ид,з п,таб,паспорт*,студенческого,залікової,=иин,=егн,факултетен,індекс*,=шифр,личное дело",
  tr: "öğrenci no,okul no,sıra no,kimlik,=numara,=sıra,=tc,t c,tckn,sicil,numarası",
  id: "nim,nis,nisn,nip,nik,npm,no induk,nomor induk,no urut,no absen,=absen,=nomor,nrp,nuptk,nidn,no kk,=bil,no kp,kad pengenalan,no ic,=niy,=nbm",
  vi: "stt,=tt,mssv,msv,sbd,mã sv,mã nv,mãnv,mãsv,mã nhân viên,mã số,mã hs,mã sinh viên,mã học sinh,cmnd,cccd,số báo danh,số thứ tự,mshs,msnv,mã định danh",
  ar: "=م,=ت,=رقم,=الرقم,رقم الجلوس,رقم الطالب,الرقم الجامعي,رقم الهوية,کد ملی,=ر ت,مسلسل,التسلسل,الرقم الوطني,الرقم القومي,الرقم الوظيفي,رقم القيد,رقم التسجيل,رقم التلميذ,السجل المدني,=الكود,=الرمز,ردیف,شماره دانشجویی,شماره پرسنلی,کد پرسنلی,کدملی",
  he: "ת ז,תעודת זהות,זהות,=מס,=מספר,תז",
  th: "รหัส,เลขที่,ลำดับ,เลขประจำตัว,=ที่",
  zh: "学号,學號,序号,序號,编号,編號,工号,考号,座号,座號,证号,学籍号,账号,帳號,卡号,身份证,身分證,报名号,考生号,=号,=號",
  ja: "番号",
  ko: "학번,번호,사번,순번,연번",
  nordic: "personnummer,personnr,medlemsnr,elevnr,elevkod,opiskelijanumero,kennitala,cpr",
  el: "=α α,=αα,=αμ,=α μ,=αεμ,μητρώου,αφμ,αμκα,=κωδικός",
  hi: "क्रमांक,अनुक्रमांक",
  other: "លេខរៀង",
};

/** These make an ID's header when one of NUMBER follows. */
export const NUMBERED: WordList = {
  en: "roll,badge,serial,admission,adm,registration,reg,enrol*,personnel,payroll,emp,seat,index,ticket,card,account,licence,license,membership,application,order,exam,register,matric*,registry,certificate,receipt,invoice,book,desk,bench,scholar,uniform",
};

/** Numbers that a person is given to wear or to be reached by. Others may have the same, in another team. */
export const GIVEN_NUMBER: WordList = {
  en: "jersey,shirt number,shirt no,squad number,bib,bibno,badge$,locker,=ext,=extension,=seat,uniform number,uniform no,kit number,desk,seat no,seat number",
  other:
    "trikot*,rückennummer,startnummer,durchwahl,maillot,dossard,dorsal,ramal,maglia,rugnummer,背番号,등번호,=interno,=anexo,extensión,n interne,toestel,внутренний,добавочный,内线,分机,分機,内線,내선,dahili",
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
  en: "id$,number$,no$,nr$,num$,code$,fips$,*#$,^id,*zipcode$,^fk",
  other:
    "*nummer$,^código,^cod,^code,^kode,^код,^kod,代码,コード,코드,*kod$,*kode$,^رمز,^کد,^كود,^קוד,^รหัส,代号,代號,mã lớp,mã khoa,mã phòng,mã ngành,mã chức vụ,^номер,^nomor,^numer",
};

/** Never mixed on, even where many have the same. */
export const PASSWORD: WordList = {
  en: "password,passwd,pwd,passcode,passphrase,=pass word,=token",
  other:
    "passwort,mot de passe,contraseña,senha,hasło,пароль,密码,kennwort,wachtwoord,lösenord,passord,salasana,heslo,jelszó,parola,lozinka,şifre,kata sandi,mật khẩu,كلمة المرور,كلمة السر,رمز عبور,رمز ورود,סיסמה,รหัสผ่าน,密碼,パスワード,비밀번호",
};

export const CONTACT: WordList = {
  en: "phone,telephone,tel,fax,=mobile,mobile no,mobile number,contact no,contact number,whatsapp,address,street,zip,zipcode,postcode,post code,postal,pincode,pin code,url,*zipcode,*postcode,*phone,phonenumber,phoneno,cell no,cell number,=cell,=mob,mob no,mobileno,=addr,=ip,ip address,=photo,=picture,=image,=avatar,=signature,github,linkedin,instagram,twitter,facebook,telegram,discord,skype,wechat",
  de: "telefon*,handy,plz,postleitzahl,straße,strasse,adresse,anschrift,mobil,postfach",
  fr: "téléphone,portable,=cp,tél,gsm",
  es: "teléfono,celular,móvil,dirección,domicilio,=cel,calle,direcció,adreça,telèfon,=c p",
  pt: "telefone,endereço,=cep,fone,logradouro,morada,=rua",
  it: "telefono,indirizzo,=cap,cellulare,residenza",
  nl: "telefoon*,adres,postnummer,straat*,woonadres",
  central:
    "pocztowy,psč,adresa,ulica,ulice,irányítószám,lakcím,=cím,poštanski,pošta kod,poštna številka,cod poștal,pasta indekss,pašto kodas,sihtnumber,postiindeks,kodpocztowy",
  ru: "телефон*,адрес,адреса,индекс,тел,улица,вулиця,проживания,прописк*,жительства,пощенски,поштовий,почтовый",
  id: "alamat,telepon,no hp,kode pos,kodepos,telp,=hp,no wa,poskod",
  vi: "điện thoại,sđt,địa chỉ,dchi,diachi,nơi ở,hộ khẩu,thường trú,bưu chính,bưu điện",
  ar: "الهاتف,الجوال,العنوان,هاتف,جوال,الموبايل,تلفن,موبایل,آدرس,نشانی,پستی,البريدي",
  zh: "电话,電話,手机,地址,住址,邮编,联系方式,qq,郵遞區號,微信,邮政编码",
  ja: "住所,郵便,携帯,連絡先,郵便番号",
  ko: "전화,연락처,주소,우편,휴대폰,핸드폰",
  nordic: "postnr,adress,gatuadress,osoite,puhelin*,postinumero",
  el: "τηλέφωνο,κινητό,διεύθυνση,=τκ,=τ κ,σταθερό,ταχυδρομικός",
  tr: "adresi,posta kodu,telefonu,cep tel",
  he: "טלפון,נייד,כתובת,רחוב,מיקוד",
  th: "ที่อยู่,โทร,ไปรษณีย์",
  other: "=foto,=фото,照片,写真,사진",
};

export const COORDINATE: WordList = { en: "lat,lng,lon,long" };

/** Numbers that say where somebody lives, however small or seldom they are. */
export const PLACE_NUMBER: WordList = {
  en: "house no,house number,street no,street number,flat no,flat number,apartment,=apt,latitude,longitude",
  de: "hausnummer,hausnr,haus nr,breitengrad,längengrad",
  es: "latitud,longitud,número exterior,número interior,número de casa,número da casa,civico",
  nl: "huisnummer,huisnr,husnummer,husnr",
  central: "nr domu,numer domu,nr mieszkania,nr lokalu,číslo popisné,házszám",
  ru: "=дом,=квартира,=будинок,номер дома,широта,долгота",
  id: "lintang,bujur",
  he: "מס בית,מספר בית,דירה",
  zh: "门牌,经度,纬度,番地",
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
