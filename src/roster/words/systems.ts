/** What a course or survey system adds to its exports. The words are written as in a WordList. */
export interface SystemLayout {
  /** Headers that together only this system writes. */
  signature: string[];
  /** Headers of its own records, which say nothing about a person. */
  bookkeeping?: string;
  /** Headers of columns that repeat another. */
  twins?: string;
}

export const SYSTEMS: Record<string, SystemLayout> = {
  Canvas: {
    signature: ["=student", "=id", "=section"],
    bookkeeping: "=root account,override status",
    twins: "unposted",
  },
  "Gradescope assignment": {
    signature: ["=sid", "=submission id"],
    bookkeeping: "=status,=view count,=submission count",
  },
  "Moodle quiz": { signature: ["=started on,=started", "=completed"], bookkeeping: "=state,=status,=duration" },
  "Moodle assignment": { signature: ["=identifier", "=grade can be changed"], bookkeeping: "=status,=scale,=marker" },
  Blackboard: { signature: ["=username", "=last access"], bookkeeping: "=availability,=child course id" },
  Brightspace: { signature: ["=end of line indicator"], bookkeeping: "denominator$,=end of line indicator" },
  "GitHub Classroom": { signature: ["=roster identifier"], bookkeeping: "^assignment,^starter code,repository" },
  "Teams attendance": { signature: ["=participant id upn"], bookkeeping: "duration$" },
  Dapodik: { signature: ["=rt", "=rw"], bookkeeping: "=rt,=rw,=dusun" },
  LimeSurvey: {
    signature: [
      "=last page,=letzte seite,=dernière page,=última página",
      "=seed,=zufallsstartwert,=tête de série,=semilla,=semente",
    ],
    bookkeeping:
      "=last page,=letzte seite,=dernière page,=última página,=seed,=zufallsstartwert,=tête de série,=semilla,=semente,=start language,=start sprache,=langue de départ,=total time,=gesamtzeit,=temps total",
  },
  Wenjuanxing: {
    signature: ["=提交答卷时间", "=所用时间"],
    bookkeeping: "=提交答卷时间,=所用时间,=来源,=来源详情,=来自IP",
  },
  KoboToolbox: {
    signature: ["=uuid", "=index"],
    bookkeeping: "=start,=end,=uuid,=status,=validation status,=version,=submitted by,=index",
  },
  Qualtrics: {
    signature: ["=response id", "=distribution channel"],
    bookkeeping:
      "=start date,=end date,=recorded date,=status,=response type,=progress,^duration,=finished,^location,=distribution channel,=user language",
  },
};

/** Records that mean the same in any system. */
export const BOOKKEEPING = {
  en: "lateness h m s,total lateness,last activity,last access*,last login,last seen,last active,last downloaded,total activity,time taken,started on,due date,max points$,maximum grade,grade can be changed,time graded,graded on,graded at,date graded,user agent,browser,created by,updated by,modified by,deleted at,is deleted,last attempt,email verified,recording consent,in waiting room,user rights,=locked,=hidden,=deleted,account type,login count,failed logins,sort order,display order,row version,access level,=network id",
  other:
    "letzter zugriff,zuletzt,dernier accès,dernier téléchargement,dernière modification,último acceso,última descarga,último acesso,último download,ultimo accesso,последний вход,最后登录,最終アクセス",
};

/** The made-up student through whom a teacher previews a course, in either order of names. */
export const TEST_STUDENT = {
  Canvas:
    "test student,student test,teststudent,estudiante de prueba,de prueba estudiante,aluno de teste,de teste aluno,étudiant test,test étudiant,testteilnehmer,测试学生,学生测试",
  Blackboard: "*previewuser,preview user",
  Brightspace: "demo student,student demo,zzdemo*,zzstudent*",
};

/** In a name, these may mark an account that somebody made to try the system. */
export const TEST_ACCOUNT = {
  en: "test,demo,dummy,example,sample,=admin,administrator,administrador,asdf*,qwert*,lorem,placeholder",
  other:
    "prueba,teste,тест,测试,beispiel,ejemplo,exemplo,exemple,esempio,voorbeeld,przykład,пример,örnek,contoh,ตัวอย่าง,示例,范例,範例,記入例,예시,測試,テスト,테스트,管理员",
};
