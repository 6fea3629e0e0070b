import re
import shutil
import subprocess

import pytest

LONG = "title = '" + "A long title " * 9 + "'\ndescription = '" + "Read this. " * 60 + "'\n"
LONG += "[[question]]\nkind = 'decode'\ndata_bits = 256\nprompt = '" + "Word " * 200 + "'\n"
LONG += "[[question]]\nkind = 'encode'\ndata_bits = 120\ncourse = 'matlab'\n"
LONG += "[[question]]\nkind = 'message'\ndata_bits = 26\ncount = 4\n"
LONG += "[[question]]\nkind = 'distance'\ncount = 12\n"
LONG += "[[question]]\nkind = 'encode'\ncount = 4\ntask = '" + "请写出这些数据的码字。" * 30 + "'\n"


def page_of(run, *options):
    return run("worksheet", *options, "--seed", 1, "--format", "html").out


def test_the_page_needs_nothing_else(run):
    page = page_of(run, "mock-exam")
    assert not re.search(r"<script|<link|src=|url\(|http", page)
    assert page.count("<article") == page.count("class='solution'") == 12


@pytest.mark.parametrize("count", [1, 4, 7, 12])
def test_each_version_fills_whole_sheets_and_is_named_on_every_page(run, count):
    page = page_of(run, "mock-exam", "--count", count, "--versions", 3)
    feet = re.findall(r"page (\d+) of (\d+)</span><b>Version (\w)</b></footer>", page)
    assert len(feet) == page.count("<section") and {name for *_, name in feet} == set("ABC")
    firsts = [(index % 2, name) for index, (number, _, name) in enumerate(feet) if number == "1"]
    assert firsts == [(0, name) for name in "ABCABC"]


def test_no_paper_puts_the_data_in_its_places(run):
    page = page_of(run, "--kind", "check-bits", "--key", "none")
    assert "Stored" in page and "<small>" not in page and not re.search("<i>[01]", page)


def test_a_matrix_has_a_cell_for_each_entry(run, home):
    rows = ["1000110", "0100101", "0010011", "0001111"]
    pack = f"title = 'T'\n[[question]]\nkind = 'matrix'\ndata = '1011'\ngenerator = {rows}"
    (home / "p.toml").write_text(pack)
    page = page_of(run, home / "p.toml", "--key", "none")
    assert ["".join(re.findall("<td>(.)", row)) for row in page.split("<tr>")[1:]] == rows
    assert "G = [ 0 1 0 0 1 0 1 ]" in run("worksheet", home / "p.toml").out


def test_powers_are_raised_in_all_but_the_teachers_words(run, home):
    question = "kind = 'polynomial', polynomial = 'x^3+x+1', received = '0010000', prompt = 'a^b'"
    (home / "p.toml").write_text(f"title = 'T'\nquestion = [{{{question}}}]")
    page = page_of(run, home / "p.toml", "--key", "none")
    assert "x<sup>3</sup> + x + 1" in page and ">a^b<" in page
    assert "<small>x<sup>4</sup></small><i>1</i>" in page


def test_missing_bits_have_an_instruction(run):
    assert "in its empty box" in page_of(run, "--kind", "fill-in", "--key", "none")


def test_ordinary_words_are_not_set_as_bits(run):
    page = page_of(run, "communications", "--key", "none")
    assert "<p>Form: systematic" in page and not re.search("<code>[^<]*(weight|systematic)", page)


def test_a_long_word_is_in_fours_and_a_message_is_not(run):
    assert (
        page_of(run, "--kind", "encode", "--data-bits", 26, "--count", 1).count("<samp>") == 7 + 8
    )
    assert "<samp>" not in page_of(run, "--kind", "message", "--data-bits", 11)


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")
@pytest.mark.parametrize("paper", ["A4", "letter"])
def test_chromium_prints_as_many_pages_as_were_counted(run, home, paper):
    (home / "long.toml").write_text(LONG, encoding="utf-8")
    packs = "mock-exam", "coding-theory", "communications", home / "long.toml"
    pages = [page_of(run, pack, "--versions", 2) for pack in packs]
    sections = [one for page in pages for one in re.findall("(?s)<section.*?</section>", page)]
    head = pages[0].partition("<body>")[0].replace("@page {", f"@page {{ size: {paper};")
    (home / "all.html").write_text(f"{head}<body>{''.join(sections)}", encoding="utf-8")
    flags = "--headless --no-sandbox --disable-gpu --disable-background-networking"
    places = f"--user-data-dir={home / 'browser'}", f"--print-to-pdf={home / 'all.pdf'}"
    command = ["chromium", *flags.split(), *places, home / "all.html"]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    assert len(re.findall(rb"/Type /Page\b", (home / "all.pdf").read_bytes())) == len(sections)
