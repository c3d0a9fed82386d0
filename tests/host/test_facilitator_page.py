"""The facilitator's page and the scoreboard in a browser. Effects are read through the routes."""

from browser import open_phone
from event import Event, find_route
from harness import cli, main, wait_for
from selenium.webdriver.common.by import By
from selenium.webdriver.support.select import Select

MARKUP = "<img src=x><b>Bo"
DIALOG = "//dialog[@open]"
PANELS = "//aside"
SECOND_TEAM = "//section[@aria-label='Team 2']"


class Page:
    def __init__(self, browser):
        self.browser = browser

    def find(self, path):
        return wait_for(lambda: [element for element in self.browser.find_elements(By.XPATH, path)
                                 if element.is_displayed()], path)[0]

    def press(self, text, within=""):
        control = self.find(f"{within}//*[self::button or self::label or self::summary]"
                            f"[starts-with(., '{text}')]")
        self.browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", control)
        control.click()

    def agree(self, text):
        self.press(text, DIALOG)
        wait_for(lambda: not self.browser.find_elements(By.XPATH, DIALOG), "the dialog to close")

    def choose(self, name, text):
        Select(self.find(f"//select[@name='{name}']")).select_by_visible_text(text)

    def read(self):
        return self.browser.execute_script("return document.body.innerText")

    def expect(self, text):
        wait_for(lambda: text in self.read(), text)


def arrange_people(page, event):
    """Returns the links of the second team's player and helper."""
    ada, bo = event.enter("Ada", 1), event.enter(MARKUP, 0)
    page.expect("No player")
    page.press("Ada")
    page.choose("role", "Player")
    page.agree("Save")
    assert ada.get()["role"] == "player"
    page.expect("No helpers")

    page.press(MARKUP)
    page.choose("team", "Team 2")
    page.agree("Save")
    assert (bo.get()["team"], bo.get()["role"]) == (1, "helper")

    cy = event.enter("Cy", 0)
    page.press("Cy")
    page.press("Remove…")
    page.agree("Remove")
    assert cy.ask("GET", "state")[0] == 404 and event.join.get()["teams"][0]["size"] == 0

    page.press("Close joining")
    wait_for(lambda: event.join.get()["locked"])
    page.press(MARKUP, SECOND_TEAM)
    page.press("New phone…")
    page.agree("Let in")
    assert bo.ask("GET", "state")[0] == 404
    return ada, event.enter(MARKUP, 1)


def help_teams(page, event, helper):
    page.press("Add time…", PANELS)
    page.agree("Add time")
    page.press("Add time…", SECOND_TEAM)
    page.choose("seconds", "+2:00")
    page.agree("Add time")
    assert [team["seconds_left"] for team in event.facilitator.get()["teams"]] == [660, 780]

    page.press("Send a hint…", SECOND_TEAM)
    page.find("//input[@name='text']").send_keys("Go ")
    event.facilitator.post("time", seconds=1, team=0)
    page.expect("11:01")
    page.browser.switch_to.active_element.send_keys("east\n")
    page.expect("The hint was sent")
    assert helper.get()["hints"] == ["Go east"]

    page.press("Deal the maps")
    wait_for(lambda: helper.get()["deals_maps"])


def check_scoreboard(page, *texts):
    """It is in the second tab."""
    desk, scoreboard = page.browser.window_handles
    page.browser.switch_to.window(scoreboard)
    for text in texts:
        page.expect(text)
    assert not page.browser.find_elements(By.CSS_SELECTOR, "a, button, input, img, b")
    page.browser.switch_to.window(desk)


def test_every_control():
    cli("deck", "--level", "easy", "--countdown", 600, "--seed", 1, "-o", "deck.comaze")
    with Event("deck.comaze", "deck.comaze", "--teams", 2) as event, open_phone() as browser:
        page = Page(browser)
        browser.get(event.facilitator.url)
        page.expect(event.links["code"])
        player, helper = arrange_people(page, event)
        help_teams(page, event, helper)
        page.find("//a[. = 'Open the scoreboard']").click()
        wait_for(lambda: len(browser.window_handles) == 2)
        check_scoreboard(page, MARKUP, "Joining is closed")

        page.press("Start the round")
        page.agree("Start anyway")
        assert player.get()["phase"] == "running"
        # By keyboard, since two quick taps count as one.
        for step, phase in (("Pause", "paused"), ("Resume", "running")):
            page.find(f"//button[. = '{step}']").send_keys("\n")
            wait_for(lambda: player.get()["phase"] == phase, phase)
        real = event.facilitator.get()["teams"][1]["real"]
        assert "Real map" not in page.read()
        page.press("Show the real maps")
        page.expect(f"Real map: {real}")

        maps = helper.get("maps")["maps"]
        helper.post("cross", map=real, out=1)
        page.expect("crossed out by mistake")
        check_scoreboard(page, f"Maps left: {len(maps) - 1}")
        player.walk(find_route(next(each["rows"] for each in maps if each["label"] == real)))
        page.press("End the round…")
        page.agree("End the round")
        assert [team["phase"] for team in event.facilitator.get()["teams"]] == ["timeout", "won"]
        page.expect("Stopped early")
        assert "Time is up" not in page.read()
        check_scoreboard(page, "Standings", str(player.get()["points"]), "500 points")

        page.press("Next round")
        page.agree("Next round")
        assert player.get()["round"] == 1 and "Real map" not in page.read()
        event.facilitator.post("start")
        event.facilitator.post("stop")
        page.press("Show the podium")
        page.agree("Show the podium")
        assert player.get()["stage"] == "podium"
        check_scoreboard(page, "Podium")
        for name in ("results.csv", "moves.csv", "debrief.pdf"):
            assert page.find(f"//a[@download][@href='{name}']") and event.facilitator.get(name)


main(globals())
