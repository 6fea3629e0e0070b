BEGIN TRANSACTION;
CREATE TABLE answers (
        id INTEGER PRIMARY KEY, at REAL NOT NULL, kind TEXT NOT NULL, question TEXT NOT NULL,
        answer TEXT NOT NULL, correct INTEGER NOT NULL, helped INTEGER NOT NULL,
        retry INTEGER NOT NULL, seconds REAL NOT NULL, mistake TEXT);
INSERT INTO "answers" VALUES(1,1.79772863175499486923e+09,'find-error','{"received":"0101001","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','1',1,0,0,1.41064700005699705798e-03,NULL);
INSERT INTO "answers" VALUES(2,1.79772863175951743124e+09,'find-error','{"received":"1111011","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','1',0,0,0,6.0448899989751225803e-04,'miscounted-group');
CREATE TABLE days (
        day TEXT PRIMARY KEY, answered INTEGER NOT NULL, correct INTEGER NOT NULL,
        seconds REAL NOT NULL);
INSERT INTO "days" VALUES('2026-12-20',2,1,2.01513599995450931601e-03);
CREATE TABLE exams (name TEXT PRIMARY KEY, saved REAL NOT NULL, state TEXT NOT NULL);
INSERT INTO "exams" VALUES('796f2fc46e6a26e3',1.79772863194739127151e+09,'{"version": 1, "options": [null, {"course": "default", "order": "ltr", "parity": "even", "secded": false, "overall": "end", "labels": "standard"}, [], null, 3, 1, null], "title": "Mock exam", "pack": null, "minutes": null, "index": 1, "questions": [["find-error", {"course": "default", "order": "ltr", "parity": "even", "secded": false, "overall": "end", "labels": "standard"}, {"received": "0101001"}, ""], ["check-bits", {"course": "default", "order": "ltr", "parity": "even", "secded": false, "overall": "end", "labels": "standard"}, {"data": "1111"}, ""], ["distance", {"course": "default", "order": "ltr", "parity": "even", "secded": false, "overall": "end", "labels": "standard"}, {"detected_at": "6"}, ""]], "answers": ["1", null, null], "seconds": [0.004536273999974583, 0.00041971399991780345, 0.0]}');
CREATE TABLE mistakes (mistake TEXT PRIMARY KEY, count INTEGER NOT NULL);
INSERT INTO "mistakes" VALUES('miscounted-group',1);
CREATE TABLE scores (pack TEXT PRIMARY KEY, best REAL NOT NULL);
CREATE TABLE skills (
        kind TEXT PRIMARY KEY, answered INTEGER NOT NULL, correct INTEGER NOT NULL,
        mastery REAL NOT NULL, level INTEGER NOT NULL, run INTEGER NOT NULL,
        practised REAL NOT NULL);
INSERT INTO "skills" VALUES('find-error',2,1,2.97832817337461364104e-01,0,-1,1.79772863175951743124e+09);
COMMIT;
PRAGMA application_id = 1212239188;
PRAGMA user_version = 1;
