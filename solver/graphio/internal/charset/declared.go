package charset

import (
	"context"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A codePage is an encoding of one byte a character. It is Latin-1 but for the
// characters that it lists, from the byte first on.
type codePage struct {
	names      textscan.Vocabulary
	first      int
	characters string
}

// windows1252 also reads what is declared as Latin-1, as browsers do.
var windows1252 = codePage{" windows1252 cp1252 iso88591 latin1 usascii ascii ", 0x80, "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ"}

var codePages = []codePage{
	windows1252,
	{" windows1250 cp1250 ", 0x80, "€\ufffd‚\ufffd„…†‡\ufffd‰Š‹ŚŤŽŹ\ufffd‘’“”•–—\ufffd™š›śťžź\u00a0ˇ˘Ł¤Ą¦§¨©Ş«¬\u00ad®Ż°±˛ł´µ¶·¸ąş»Ľ˝ľżŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙"},
	{" windows1251 cp1251 ", 0x80, "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\ufffd™љ›њќћџ\u00a0ЎўЈ¤Ґ¦§Ё©Є«¬\u00ad®Ї°±Ііґµ¶·ё№є»јЅѕїАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя"},
	{" windows1253 cp1253 ", 0x80, "€\ufffd‚ƒ„…†‡\ufffd‰\ufffd‹\ufffd\ufffd\ufffd\ufffd\ufffd‘’“”•–—\ufffd™\ufffd›\ufffd\ufffd\ufffd\ufffd\u00a0΅Ά£¤¥¦§¨©\ufffd«¬\u00ad®―°±²³΄µ¶·ΈΉΊ»Ό½ΎΏΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ\ufffdΣΤΥΦΧΨΩΪΫάέήίΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ\ufffd"},
	{" windows1254 cp1254 iso88599 latin5 ", 0x80, "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffd\ufffd\ufffd\ufffd‘’“”•–—˜™š›œ\ufffd\ufffdŸ\u00a0¡¢£¤¥¦§¨©ª«¬\u00ad®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖ×ØÙÚÛÜİŞßàáâãäåæçèéêëìíîïğñòóôõö÷øùúûüış"},
	{" windows1257 cp1257 ", 0x80, "€\ufffd‚\ufffd„…†‡\ufffd‰\ufffd‹\ufffd¨ˇ¸\ufffd‘’“”•–—\ufffd™\ufffd›\ufffd¯˛\ufffd\u00a0\ufffd¢£¤\ufffd¦§Ø©Ŗ«¬\u00ad®Æ°±²³´µ¶·ø¹ŗ»¼½¾æĄĮĀĆÄÅĘĒČÉŹĖĢĶĪĻŠŃŅÓŌÕÖ×ŲŁŚŪÜŻŽßąįāćäåęēčéźėģķīļšńņóōõö÷ųłśūüżž˙"},
	{" iso88592 latin2 ", 0xa1, "Ą˘Ł¤ĽŚ§¨ŠŞŤŹ\u00adŽŻ°ą˛ł´ľśˇ¸šşťź˝žżŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙"},
	{" iso88595 ", 0xa1, "ЁЂЃЄЅІЇЈЉЊЋЌ\u00adЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя№ёђѓєѕіїјљњћќ§ўџ"},
	{" iso885915 latin9 ", 0xa4, "€¥Š§š©ª«¬\u00ad®¯°±²³Žµ¶·ž¹º»ŒœŸ"},
	{" koi8r ", 0x80, "─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥\u00a0⌡°²·÷═║╒ё╓╔╕╖╗╘╙╚╛╜╝╞╟╠╡Ё╢╣╤╥╦╧╨╩╪╫╬©юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ"},
}

// declaredEncoding returns the encoding that an XML declaration names, or "".
func declaredEncoding(text string) string {
	declaration, _, _ := strings.Cut(text[:min(len(text), 200)], "?>")
	_, rest, found := strings.Cut(declaration, "encoding")
	fields := strings.FieldsFunc(rest, func(r rune) bool { return strings.ContainsRune("= \t\r\n\"'", r) })
	if !strings.HasPrefix(strings.TrimSpace(declaration), "<?xml") || !found || len(fields) == 0 {
		return ""
	}
	return fields[0]
}

// fromLegacy decodes text that is not UTF-8, by the encoding that it declares.
func fromLegacy(ctx context.Context, raw string) (text, note string, err error) {
	declared := declaredEncoding(raw)
	name := strings.ToLower(strings.ReplaceAll(strings.ReplaceAll(declared, "-", ""), "_", ""))
	if name == "" || strings.HasPrefix(name, "utf") {
		text, err = windows1252.decode(ctx, raw, true)
		return text, "The text is not UTF-8, so it was read as Windows-1252. If names look wrong, save the file as UTF-8.", err
	}
	for _, page := range codePages {
		if page.names.Has(name) {
			text, err = page.decode(ctx, raw, false)
			return text, "", err
		}
	}
	return "", "", &fault.Error{Line: 1, Err: fmt.Errorf("the file is in the encoding %s, which Lerpath does not read; save it as UTF-8", fault.Quote(declared))}
}

// decode can keep whatever is valid UTF-8, because files pieced together from several
// sources mix the two.
func (p codePage) decode(ctx context.Context, raw string, keepUTF8 bool) (string, error) {
	var text strings.Builder
	text.Grow(len(raw) + len(raw)/4) // room to spare costs less than growing again
	pace, characters := poll.Pacer{Ctx: ctx}, []rune(p.characters)
	for i := 0; i < len(raw); {
		if err := pace.At(i, len(raw)); err != nil {
			return "", err
		}
		if raw[i] < utf8.RuneSelf {
			text.WriteByte(raw[i])
			i++
			continue
		}
		r, size := utf8.DecodeRuneInString(raw[i:])
		if size == 1 || !keepUTF8 {
			r, size = rune(raw[i]), 1
			if at := int(r) - p.first; at >= 0 && at < len(characters) {
				r = characters[at]
			}
		}
		text.WriteRune(r)
		i += size
	}
	return text.String(), nil
}
