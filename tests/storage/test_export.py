import csv
import re
import sqlite3


def test_a_csv_name_gives_a_table_in_which_text_stays_text(run, home):
    (home / "p.toml").write_text(
        "title = 'T'\nquestion = [{kind = 'encode', data = '1011'}, "
        "{kind = 'secded', received = '01100110'}, {kind = 'find-error', received = '0110111'}]"
    )
    run("quiz", home / "p.toml", "--plain", stdin="0110011\ndouble\n5\n")
    with sqlite3.connect(home / "progress.sqlite3") as database:
        database.execute("""UPDATE answers SET answer = '=1+1,"é"' WHERE kind = 'find-error'""")
    database.close()
    assert "wrote 3 answers" in run("stats", "--export", home / "mine.CSV").out
    assert (home / "mine.CSV").read_bytes().startswith(b"\xef\xbb\xbf")
    with open(home / "mine.CSV", encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [(row["question"], row["answer"], row["correct"]) for row in rows] == [
        ("data=1011", "'0110011", "1"),
        ("received=01100110", "double", "0"),
        ("received=0110111", '\'=1+1,"é"', "1"),
    ]
    assert re.fullmatch(r"\d{4}-\d\d-\d\d \d\d:\d\d:\d\d", rows[0]["at"])
    assert rows[0]["version"] == "1" and "order=ltr" in rows[0]["notation"]
    assert "Nothing was exported" in run("stats", "--export", home / "mine.CSV").err
