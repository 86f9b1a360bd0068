package osm

import (
	"errors"
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/fault"
)

// ErrHistory refuses a file with every version of each element.
var ErrHistory = errors.New("this is a history file; open an ordinary extract, or make one with osmium time-filter")

// BadPoint is the error for what [ParsePoint] refuses.
func BadPoint(lon, lat string) error {
	return fmt.Errorf("the latitude %s and the longitude %s are no place on the Earth", fault.Quote(lat), fault.Quote(lon))
}

// CheckRemark refuses an answer that Overpass gave up on, which is otherwise well formed.
func CheckRemark(remark string) error {
	if remark = strings.TrimSpace(remark); strings.Contains(remark, "error") {
		return fmt.Errorf("the answer is incomplete, for Overpass says %.200q; ask for a smaller area", remark)
	}
	return nil
}
