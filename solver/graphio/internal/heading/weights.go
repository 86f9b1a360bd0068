package heading

import (
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A Role is what a heading says about the numbers below it.
type Role int

// The roles, from the least like a weight to the most.
const (
	Label   Role = iota // they measure nothing: an id, a code, a flag, a position, a style
	Trait               // they describe an edge, but seldom add up along a path
	Unknown             // the heading does not say
	Cost                // time, distance, price and the like
)

const (
	// CostWords count only as whole words.
	CostWords textscan.Vocabulary = " w w0 w1 weight weights cost costs length len distance dist time duration minutes min mins seconds sec secs" +
		" hours hrs price fare fee toll km kms mi miles mileage metres meters kilometres kilometers latency delay risk energy fuel co2" +
		" climb fftt tt eur euro usd chf gewicht kosten länge zeit dauer minuten preis maut strecke poids prix temps durée coût cout péage" +
		" peso precio coste costo tiempo distancia peaje custo preço preco tempo prezzo tijd prijs tid pris czas cena koszt čas délka" +
		" süre fiyat jarak waktu biaya harga вес цена время км мин" +
		" portagem pedágio pedagio pedaggio minuti tarifa ücret uzaklık ağırlık dakika durasi menit bobot waga vzdálenost idő távolság ár" +
		" khoảng gian giá phí час відстань ціна вартість χρόνος απόσταση κόστος τιμή זמן מרחק מחיר "
	// costStems count inside a word too, as in Fahrzeit, traveltime and 运行时间.
	costStems = "time length distan distân cost price weight durat duree durée durac tarif zeit dauer länge laenge entfernung preis kosten" +
		" longueur comprimento lunghezza lengte afstand duur längd avstånd odległ długoś vzdálen mesafe maliyet minut kilomet" +
		" расстоян длин стоимост длительн 时间 時間 时长 耗时 距离 距離 里程 长度 价 價 费 費 成本 权 料金 運賃 시간 거리 요금 비용 وقت مسافة سعر تكلفة زمن زمان فاصله هزینه قیمت" +
		" समय दूरी किराया लागत সময় দূরত্ব ভাড়া เวลา ระยะทาง ราคา"
	// WeightWords are headings that can be nothing but a weight.
	WeightWords textscan.Vocabulary = " w0 w1 weight cost price "

	// codeWords make a label of any heading that they end, as in fare_id.
	codeWords textscan.Vocabulary = " id ids key index idx code cd flag type class category group zone no nr nbr num number ref" +
		" osmid fid gid oid eid uid suid uuid objectid edgeid linkid timestamp datetime timezone uhrzeit zeitpunkt date datum" +
		" penwidth fontsize arrowsize minlen labelfontsize labeldistance labelangle "
	// labelWords make a label of a heading that has no word for a cost.
	labelWords textscan.Vocabulary = " unnamed year month day weekday zip x y z lat lon lng latitude longitude coord pos lp xlp name" +
		" line route trip flight train bus mode seq sequence order version status linie ligne linea línea linha lijn линия 线路 路線 호선" +
		" is has dir direction directed undirected oneway twoway bidirectional reversed bridge tunnel selected" +
		" color colour fontcolor opacity alpha style font zoom minzoom maxzoom thickness stroke curvature constraint "
	traitWords textscan.Vocabulary = " speed maxspeed kph kmh mph lanes width size capacity cap power bearing angle grade layer level" +
		" maxheight maxweight priority beta gamma geschwindigkeit vitesse velocidad velocidade скорость 速度 "
	// clockWords say when something happens, not how long it takes.
	clockWords textscan.Vocabulary = " dep depart departure departs arr arrive arrival arrives start end clock date abfahrt ankunft" +
		" abfahrtszeit ankunftszeit startzeit starttime endtime deptime arrtime départ arrivée salida llegada partida chegada partenza arrivo 出发时间 到达时间 "
)

// stemmed returns a heading's words, with "cost2" as "cost".
func stemmed(name string) []string {
	words := textscan.Words(name)
	for i, word := range words {
		if bare := strings.TrimRight(word, "0123456789"); len(bare) > 1 && !CostWords.Has(word) {
			words[i] = bare
		}
	}
	return words
}

// IsCost reports whether a heading has a word for time, distance, price or the like.
func IsCost(name string) bool {
	return slices.ContainsFunc(stemmed(name), func(word string) bool {
		for stem := range strings.FieldsSeq(costStems) {
			if strings.Contains(word, stem) {
				return true
			}
		}
		return CostWords.Has(word)
	})
}

// RoleOf judges a column of numbers by its heading.
func RoleOf(name string) Role {
	words := stemmed(name)
	if len(words) == 0 {
		return Unknown
	}
	isCost := IsCost(name)
	switch {
	case codeWords.Has(words[len(words)-1]), words[0] == "id", slices.Contains(words, "timestamp"), isMoment(words):
		return Label
	case traitWords.Has(words[0]) && !WeightWords.HasAny(words), slices.Contains(words, "per"): // speed_km_h, cost_per_km
		return Trait
	case isCost:
		return Cost
	case labelWords.HasAny(words), codeWords.HasAny(words):
		return Label
	case traitWords.HasAny(words):
		return Trait
	}
	return Unknown
}

// isMoment accepts "arrival" and "Dep_Time", but not "arrival_delay".
func isMoment(words []string) bool {
	const timeWords textscan.Vocabulary = " time hour scheduled sched actual crs zeit heure hora ora de d di "
	return clockWords.HasAny(words) && !slices.ContainsFunc(words, func(word string) bool { return !clockWords.Has(word) && !timeWords.Has(word) })
}

// MoreIsBetter reports whether a heading names something that people want much of.
func MoreIsBetter(name string) bool {
	const goods textscan.Vocabulary = " rating score safety quality comfort reliability popularity similarity strength capacity cap bandwidth throughput" +
		" seats frequency profit revenue reward benefit utility probability kapazität capacité capacidad capacidade "
	return goods.HasAny(stemmed(name)) && !IsCost(name) || IsSpeed(name)
}

// IsSpeed reports whether a heading names a speed.
func IsSpeed(name string) bool {
	const speeds textscan.Vocabulary = " speed maxspeed velocity kph kmh kmph mph geschwindigkeit vitesse velocidad velocidade скорость 速度 "
	return speeds.HasAny(stemmed(name)) && RoleOf(name) != Cost
}

// IsCoordinate reports whether a heading like x1, ySrc or olon has a sibling for the other axis.
func IsCoordinate(headings []string, column int) bool {
	name := textscan.Fold(headings[column])
	var sibling string
	switch {
	case strings.HasPrefix(name, "x"):
		sibling = "y" + name[1:]
	case strings.HasPrefix(name, "y"):
		sibling = "x" + name[1:]
	default:
		sibling = otherAxis.Replace(name)
	}
	return sibling != name && slices.ContainsFunc(headings[:min(len(headings), MaxColumns)], func(other string) bool { return textscan.Fold(other) == sibling })
}

var otherAxis = strings.NewReplacer("lon", "lat", "lat", "lon")

// IsMinimum tells a heading like min_flow from one in minutes, by its sibling max_flow.
func IsMinimum(headings []string, column int) bool {
	before, after, found := strings.Cut(textscan.Fold(headings[column]), "min")
	return found && !IsCost(before+" "+after) &&
		slices.ContainsFunc(headings[:min(len(headings), MaxColumns)], func(other string) bool { return textscan.Fold(other) == before+"max"+after })
}

// Reverses returns the column whose way back a column holds, as pgRouting's
// reverse_cost does for cost, or -1.
func Reverses(headings []string, column int) int {
	const reverseWords textscan.Vocabulary = " reverse rev back backward "
	words := textscan.Words(headings[column])
	if len(words) == 1 && (words[0] == "rcost" || words[0] == "reversecost") {
		words = []string{"reverse", "cost"}
	}
	if len(words) < 2 || !reverseWords.HasAny(words) {
		return -1
	}
	forward := strings.Join(slices.DeleteFunc(words, reverseWords.Has), "")
	if !IsCost(headings[column]) {
		return -1
	}
	return slices.IndexFunc(headings[:min(len(headings), MaxColumns)], func(name string) bool {
		return strings.Replace(textscan.Fold(name), "forward", "", 1) == forward
	})
}
