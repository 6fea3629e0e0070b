"""Which screen a tab or a round has. Each is imported when it is first opened."""

from textual.screen import Screen

from hamtui.tui.state.app import Study


def screen_for_tab(mode: str, study: Study) -> Screen[None]:
    if mode == "lab":
        from hamtui.tui.screens.lab import LabScreen

        return LabScreen(study, study.bench)
    if mode == "learn":
        from hamtui.tui.screens.learn import LearnScreen

        return LearnScreen(study)
    if mode == "progress":
        from hamtui.tui.screens.progress import ProgressScreen

        return ProgressScreen(study)
    return Screen()  # a mode's first screen stays for good, so a round's is pushed over this one


def screen_for_round(study: Study) -> Screen[None]:
    from hamtui.quiz.rounds.practice import Practice

    session = study.session
    assert session is not None
    if exam := study.exam:
        from hamtui.tui.screens.exam import ExamScreen

        return ExamScreen(study, exam)
    if isinstance(session, Practice) and not session.finished:
        from hamtui.tui.screens.practice import PracticeScreen

        return PracticeScreen(study, session)
    from hamtui.tui.screens.summary import SummaryScreen

    return SummaryScreen(study, session)
