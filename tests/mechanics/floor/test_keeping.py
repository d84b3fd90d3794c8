from lajecheck.mechanics.floor.keeping import forget_older, kept


def test_only_the_latest_answers_outlast_a_design():
    built = []
    answer = kept(built.append, 8, lambda _: 10_000)
    for floor in [*range(8), *range(8)]:
        answer(floor)
    assert built == list(range(8))
    forget_older()
    for floor in (7, 6, 5):
        answer(floor)
    assert built[8:] == [5]
