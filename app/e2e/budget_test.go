package e2e

import "testing"

func TestABudgetBuysARouteThatIsOnNoSegment(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.text().Fill("weights: minutes EUR\ns t 60 180\ns a 140 100\na t 60 0\ns t 300 30\n")
	u.sees(row{"0", "8/13", "60", "180"}, row{"8/13", "1", "300", "30"})
	u.Role("tab", "Trade-off").Click()
	u.says("1 route that no blend chooses")
	u.Role("textbox", "Most EUR").Fill("100")
	u.Press("Enter")
	const sentence = "For at most 100 EUR, the fastest route takes 200 minutes, with 100 EUR; no blend would choose it."
	u.says(sentence)
	u.AuditBothSchemes()

	friend := follow(t, u.copyLink())
	friend.says(sentence)
	friend.says("s → a → t")

	plot := u.CSS(".stage.plot").Box()
	axis := plot.At(0.9, 1).Add(0, -30)
	u.Drag(axis, axis.Add(-0.6*plot.Width, 0))
	u.says("the cheapest route costs 180 EUR, with 60 minutes; it is route 1.")
	u.click("Next on the front")
	u.click("Details of the budget’s route")
	u.Role("dialog", "The budget’s route").WaitText("2 edges")
}
