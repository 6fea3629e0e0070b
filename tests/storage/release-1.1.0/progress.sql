BEGIN TRANSACTION;
CREATE TABLE answers (
        id INTEGER PRIMARY KEY, at REAL NOT NULL, kind TEXT NOT NULL, question TEXT NOT NULL,
        answer TEXT NOT NULL, correct INTEGER NOT NULL, helped INTEGER NOT NULL,
        retry INTEGER NOT NULL, seconds REAL NOT NULL, mistake TEXT);
INSERT INTO "answers" VALUES(1,1797768201.4746,'find-error','{"received":"0101001","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','1',1,0,0,1.47460000000000945874e+00,NULL);
INSERT INTO "answers" VALUES(2,1797768202.9372,'find-error','{"received":"1111011","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','3',0,0,0,7.43299999999862848198e-01,'reversed-order');
INSERT INTO "answers" VALUES(3,1797768204.3998,'find-error','{"received":"1011110","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','2',0,0,0,7.43299999999862848198e-01,'data-index');
INSERT INTO "answers" VALUES(4,1797768206.5937,'find-error','{"received":"1010100","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','7',1,1,0,1.47459999999978208506e+00,NULL);
INSERT INTO "answers" VALUES(5,1797768301.4746,'secded','{"received":"01110101","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','3',1,0,0,1.47460000000000945874e+00,NULL);
INSERT INTO "answers" VALUES(6,1797768302.9372,'secded','{"received":"10011111","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','double',1,0,0,7.43299999999862848198e-01,NULL);
INSERT INTO "answers" VALUES(7,1797768401.4746,'decode','{"received":"0111010","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','0010',1,0,0,1.47460000000000945874e+00,NULL);
INSERT INTO "answers" VALUES(8,1797768501.4746,'probability','{"data_bits":"4","p":"0.03","event":"failed","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','0.0171',1,0,0,1.47460000000000945874e+00,NULL);
INSERT INTO "answers" VALUES(9,1797768605.8504,'coverage','{"data_bits":"4","group":"2","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','2 3 6 7',1,0,0,1.47460000000000945874e+00,NULL);
INSERT INTO "answers" VALUES(10,1797768605.8504,'coverage','{"data_bits":"4","position":"6","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','2 4',1,0,0,7.3129999999991923687e-01,NULL);
INSERT INTO "answers" VALUES(11,1797768605.8504,'coverage','{"data_bits":"4","position":"7","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','1 2 4',1,0,0,7.3129999999991923687e-01,NULL);
INSERT INTO "answers" VALUES(12,1797768605.8504,'check-bits','{"data":"0011","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','',0,0,0,2.91319999999996070982e+00,NULL);
INSERT INTO "answers" VALUES(13,1797768605.8504,'encode','{"data":"1001","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','',0,0,0,0.0,NULL);
INSERT INTO "answers" VALUES(14,1797768605.8504,'encode','{"data":"0111","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','',0,0,0,0.0,NULL);
INSERT INTO "answers" VALUES(15,1797768605.8504,'find-error','{"received":"1101111","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','',0,0,0,0.0,NULL);
INSERT INTO "answers" VALUES(16,1797768605.8504,'find-error','{"received":"1110100","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','',0,0,0,0.0,NULL);
INSERT INTO "answers" VALUES(17,1797768605.8504,'find-error','{"received":"0111000","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','',0,0,0,0.0,NULL);
INSERT INTO "answers" VALUES(18,1797768605.8504,'find-error','{"received":"0011011","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','',0,0,0,0.0,NULL);
INSERT INTO "answers" VALUES(19,1797768605.8504,'decode','{"received":"0100001","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','',0,0,0,0.0,NULL);
INSERT INTO "answers" VALUES(20,1797768605.8504,'decode','{"received":"0110001","course":"default","order":"ltr","parity":"even","secded":false,"overall":"end","labels":"standard"}','',0,0,0,0.0,NULL);
CREATE TABLE days (
        day TEXT PRIMARY KEY, answered INTEGER NOT NULL, correct INTEGER NOT NULL,
        seconds REAL NOT NULL);
INSERT INTO "days" VALUES('2026-12-20',20,9,1.54532999999992171069e+01);
CREATE TABLE exams (name TEXT PRIMARY KEY, saved REAL NOT NULL, state TEXT NOT NULL);
INSERT INTO "exams" VALUES('604ed977e3ce9a1c604ed977',1797768771.7008,'{"version": 2, "options": [null, {"course": "default", "order": "ltr", "parity": "even", "secded": false, "overall": "end", "labels": "standard"}, ["find-error", "encode", "parity-count", "decode"], null, 4, 1, 20.0], "seed": 1, "title": "Mock exam", "pack": null, "minutes": 20.0, "index": 1, "questions": [["find-error", {"course": "default", "order": "ltr", "parity": "even", "secded": false, "overall": "end", "labels": "standard"}, {"received": "0101001"}, ""], ["decode", {"course": "default", "order": "ltr", "parity": "even", "secded": false, "overall": "end", "labels": "standard"}, {"received": "1011111"}, ""], ["parity-count", {"course": "default", "order": "ltr", "parity": "even", "secded": false, "overall": "end", "labels": "standard"}, {"data_bits": "2"}, ""], ["encode", {"course": "default", "order": "ltr", "parity": "even", "secded": false, "overall": "end", "labels": "standard"}, {"data": "0110"}, ""]], "marks": [null, null, null, null], "repeats": [], "answers": ["5", null, "3", null], "seconds": [3.668499999999767, 62.90119999999979, 1.474599999999782, 3.656499999999596], "scratch": {"0": {"text": "", "bits": {}, "marks": {"1": "\u2022", "2": "\u2713", "3": "\u2717"}, "notes": {"2": "1", "1": "0"}, "cursor": 4}, "1": {"text": "10", "bits": {}, "marks": {}, "notes": {}, "cursor": 1}, "2": {"text": "3", "bits": {}, "marks": {}, "notes": {}, "cursor": 1}, "3": {"text": "", "bits": {"1": "1", "2": "1", "3": "0"}, "marks": {"4": "\u2022"}, "notes": {"0": "1"}, "cursor": 4}}}');
CREATE TABLE mistakes (mistake TEXT PRIMARY KEY, count INTEGER NOT NULL);
INSERT INTO "mistakes" VALUES('reversed-order',1);
INSERT INTO "mistakes" VALUES('data-index',1);
CREATE TABLE scores (pack TEXT PRIMARY KEY, best REAL NOT NULL);
INSERT INTO "scores" VALUES('first-steps',0.25);
CREATE TABLE skills (
        kind TEXT PRIMARY KEY, answered INTEGER NOT NULL, correct INTEGER NOT NULL,
        mastery REAL NOT NULL, level INTEGER NOT NULL, run INTEGER NOT NULL,
        practised REAL NOT NULL);
INSERT INTO "skills" VALUES('secded',2,2,9.19230769230769295674e-01,0,2,1797768302.9372);
INSERT INTO "skills" VALUES('probability',1,1,6.92682926829268352797e-01,0,1,1797768501.4746);
INSERT INTO "skills" VALUES('coverage',3,3,9.82763337893296839986e-01,1,0,1797768605.8504);
INSERT INTO "skills" VALUES('check-bits',1,0,0.3,0,0,1797768605.8504);
INSERT INTO "skills" VALUES('encode',2,0,0.3,0,0,1797768605.8504);
INSERT INTO "skills" VALUES('find-error',8,2,1.45315607662514417741e-01,0,0,1797768605.8504);
INSERT INTO "skills" VALUES('decode',3,1,6.92682926829268352797e-01,0,1,1797768605.8504);
COMMIT;
PRAGMA application_id = 1212239188;
PRAGMA user_version = 1;
