package job

import "context"

// A Derived is a value that a job computes from inputs. The function that computes it gets
// nothing else, so the value is out of date exactly when the inputs have changed.
type Derived[In comparable, Out any] struct {
	runner  *Runner
	label   string
	compute func(context.Context, In) (Out, error)
	failed  func(error)

	slot   Slot
	inputs In
	// value is for those inputs, and earlier for others while the job is under way.
	value, earlier Out
	ready          bool
	err            error
}

// Derive returns a value that has no inputs yet. Failed, unless it is nil, hears of a job that
// failed or was cancelled.
func Derive[In comparable, Out any](r *Runner, label string, compute func(context.Context, In) (Out, error), failed func(error)) *Derived[In, Out] {
	return &Derived[In, Out]{runner: r, label: label, compute: compute, failed: failed, slot: Slot{derived: true}}
}

// Follow drops the value if it is for other inputs, and starts its job if it is missing and
// wanted. A job that failed starts again once it has been unwanted, or after [Derived.Retry].
func (d *Derived[In, Out]) Follow(inputs In, wanted bool) {
	if inputs != d.inputs || !wanted && !d.ready {
		latest := d.Latest()
		d.Retry()
		d.inputs = inputs
		if wanted {
			d.earlier = latest
		}
	}
	if wanted && !d.ready && d.err == nil && !d.Busy() {
		d.start()
	}
}

// Retry forgets the outcome, so that the next Follow computes it again.
func (d *Derived[In, Out]) Retry() {
	var none Out
	d.slot.Stop()
	d.value, d.earlier, d.ready, d.err = none, none, false, nil
}

func (d *Derived[In, Out]) start() {
	var none Out
	inputs := d.inputs
	d.slot.Start(d.runner, d.label, func(ctx context.Context) (func(), error) {
		value, err := d.compute(d.publishing(ctx), inputs)
		return func() { d.value, d.earlier, d.ready = value, none, true }, err
	}, func(err error) {
		d.earlier, d.err = none, err
		if d.failed != nil {
			d.failed(err)
		}
	})
}

type publishKey struct{}

// publishing returns a context that takes parts of the value from [Publish].
func (d *Derived[In, Out]) publishing(ctx context.Context) context.Context {
	loop := d.runner.Loop
	shown := loop.Now()
	return context.WithValue(ctx, publishKey{}, func(part Out) {
		if now := loop.Now(); now.Sub(shown) > paintInterval {
			shown = now
			loop.Run(func() {
				if ctx.Err() == nil {
					d.value = part
				}
			})
		}
	})
}

// Publish offers what there is so far of the value that the job of ctx computes.
func Publish[Out any](ctx context.Context, part Out) {
	if publish, ok := ctx.Value(publishKey{}).(func(Out)); ok {
		publish(part)
	}
}

// Value returns the value for the present inputs, or the part of it that was published, or zero.
func (d *Derived[In, Out]) Value() Out { return d.value }

// Latest is Value, but while a job is under way it is the value before that job.
func (d *Derived[In, Out]) Latest() Out {
	if d.Busy() {
		return d.earlier
	}
	return d.value
}

// Ready reports whether the value is whole.
func (d *Derived[In, Out]) Ready() bool { return d.ready }

// Busy reports whether the job is under way.
func (d *Derived[In, Out]) Busy() bool { return d.slot.Busy() }

// Err returns why the job failed, if it did.
func (d *Derived[In, Out]) Err() error { return d.err }

// A Memo is a derived value that is quick enough to need no job. The zero Memo is ready to use.
type Memo[In comparable, Out any] struct {
	inputs In
	value  Out
	known  bool
}

// Of returns what compute makes of the inputs, and calls it only if they have changed.
func (m *Memo[In, Out]) Of(inputs In, compute func(In) Out) Out {
	if !m.known || inputs != m.inputs {
		m.inputs, m.value, m.known = inputs, compute(inputs), true
	}
	return m.value
}

// Latest returns the value that was last computed, or zero.
func (m *Memo[In, Out]) Latest() Out { return m.value }
