package main

import "testing"

func TestChecksTellRightFactorsFromWrong(t *testing.T) {
	// t^2 - (i + j)*t - k and t^2 + 4
	p := poly{newQuat(0, 0, 0, -1), newQuat(0, -1, -1, 0), newQuat(1, 0, 0, 0)}
	square := poly{newQuat(4, 0, 0, 0), newQuat(0, 0, 0, 0), newQuat(1, 0, 0, 0)}
	for _, c := range []struct {
		check  check
		output string
		right  bool
	}{
		{multipliesTo(p), "(t - j)*(t - i)", true},
		{multipliesTo(p), "(t - i)*(t - j)", false},
		{multipliesTo(p), "(t - j)", false},
		{multipliesTo(p), "no factorization into linear factors", false},
		{multipliesTo(square), "(t - 5/2*i + 3/2*k)*(t + 5/2*i - 3/2*k)", true},
		{multipliesNearlyTo(p, 3), "(t - ~1.00001*j)*(t + ~0e-9 - ~0.99999*i)", true},
		{multipliesNearlyTo(p, 6), "(t - ~1.00001*j)*(t + ~0e-9 - ~0.99999*i)", false},
	} {
		if err := c.check(c.output); (err == nil) != c.right {
			t.Errorf("%s: %v", c.output, err)
		}
	}
}
