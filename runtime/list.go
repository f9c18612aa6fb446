package runtime

import (
	"slices"
	"sync/atomic"
)

// A List is a sequence of values.
type List struct {
	items []Value
	bulk  bulk
	// extended says that Concat gave the spare capacity of items to a longer list.
	extended atomic.Bool
}

// NewList returns the list of items. It keeps the slice, which must not change afterwards.
func NewList(items ...Value) *List {
	l := &List{items: slices.Clip(items)}
	for _, item := range items {
		l.bulk.add(item)
	}
	return l
}

// ListOf returns the list of the values that convert makes of xs, as in ListOf(factors, FromPoly).
func ListOf[T any, V Value](xs []T, convert func(T) V) *List {
	items := make([]Value, len(xs))
	for n, x := range xs {
		items[n] = convert(x)
	}
	return NewList(items...)
}

// Type returns "list".
func (*List) Type() string { return "list" }

func (l *List) String() string { return format(l) }

// Len returns the number of elements.
func (l *List) Len() int { return len(l.items) }

// At returns element n, counted from 0.
func (l *List) At(n int) Value { return l.items[n] }

// Items returns the elements of s in a slice that the caller may change.
func Items(s Sequence) []Value {
	if l, ok := s.(*List); ok {
		return slices.Clone(l.items)
	}
	items := make([]Value, s.Len())
	for n := range items {
		items[n] = s.At(n)
	}
	return items
}

// Concat returns the elements of l and then those of more. Where it can it leaves
// those of l in place, so that xs = concat(xs, [x]) in a loop takes linear time.
func (l *List) Concat(more *List) (*List, error) {
	size := bulk{l.bulk.bytes + more.bulk.bytes, max(l.bulk.depth, more.bulk.depth)}
	if err := size.check(l.Len() + more.Len()); err != nil {
		return nil, err
	}
	items := l.items
	if l.extended.Swap(true) {
		items = slices.Clip(items)
	}
	return &List{items: append(items, more.items...), bulk: size}, nil
}

// A ListBuilder collects a list whose size the script controls, and refuses it
// as soon as it passes the limits. The zero value is an empty list.
type ListBuilder struct{ list List }

// Add appends items.
func (b *ListBuilder) Add(items ...Value) error {
	for _, item := range items {
		b.list.items = append(b.list.items, item)
		b.list.bulk.add(item)
		if err := checkSize(&b.list); err != nil {
			return err
		}
	}
	return nil
}

// List returns what was collected. Nothing may be added afterwards.
func (b *ListBuilder) List() *List { return &b.list }
