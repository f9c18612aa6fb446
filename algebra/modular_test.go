package algebra

import (
	"testing"

	"pgregory.net/rapid"
)

func TestModularRespectsProducts(t *testing.T) {
	sums := rapid.Custom(func(t *rapid.T) Number {
		radicands := rapid.SampledFrom([]int64{1, 2, 3, 6, 10, 15, 1_000_033, 1_000_003 * 1_000_003 * 1_000_033})
		term := func() Number {
			return root(Int(radicands.Draw(t, "radicand"))).Mul(frac(rapid.Int64().Draw(t, "num"), rapid.Int64Range(1, 99).Draw(t, "den")))
		}
		return term().Add(term())
	})
	rapid.Check(t, func(t *rapid.T) {
		x, y := sums.Draw(t, "x"), sums.Draw(t, "y")
		images, ok := Modular([]Number{x, y, x.Mul(y)})
		if !ok {
			t.Fatal("no images")
		}
		lift := func(image [2]uint32) Number {
			return Int(int64(image[0])).Add(Int(int64(image[1])).Mul(ImaginaryUnit()))
		}
		if re, im := lift(images[0]).Mul(lift(images[1])).Sub(lift(images[2])).Parts(); residue(re) != 0 || residue(im) != 0 {
			t.Fatalf("%v and %v have the images %v", x, y, images)
		}
	})
	for _, x := range []Number{frac(1, ModularPrime), root(root(Int(2))), one.Approx(5), ImaginaryUnit()} {
		if _, ok := Modular([]Number{x}); ok {
			t.Errorf("%v has an image", x)
		}
	}
}
