package number

// AppendFixed writes units divided by 10 to the power of decimals, with no zeros at the
// end of the fraction.
func AppendFixed(b []byte, units int64, decimals int) []byte {
	size := uint64(units)
	if units < 0 {
		b, size = append(b, '-'), -size
	}
	for decimals > 0 && size%10 == 0 {
		size, decimals = size/10, decimals-1
	}
	var digits [48]byte
	i := len(digits)
	for place := -decimals; size > 0 || place <= 0; place++ {
		if place == 0 && decimals > 0 {
			i--
			digits[i] = '.'
		}
		i--
		digits[i], size = byte('0'+size%10), size/10
	}
	return append(b, digits[i:]...)
}
