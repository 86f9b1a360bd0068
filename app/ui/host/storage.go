package host

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/library"
	"github.com/lerpath/lerpath/app/ui/dom"
)

// The one database, and its one object store, whose values are ArrayBuffers.
// Safari's private windows take no Blobs.
const (
	databaseName = "lerpath"
	storeName    = "library"
)

var (
	errRefused = errors.New("its storage is turned off or out of reach")
	errFull    = errors.New("its storage is full")
)

// A database is a connection to IndexedDB, which is opened when first needed.
type database struct {
	connection app.Value
	// waiting holds, while it opens, the operations that are to follow in order.
	waiting []func(error)
}

// use calls do with the connection open, or with the reason that it is not.
func (db *database) use(do func(error)) {
	if db.connection != nil {
		do(nil)
		return
	}
	if db.waiting = append(db.waiting, do); len(db.waiting) == 1 {
		db.open()
	}
}

func (db *database) open() {
	const timeout = 10 * time.Second // some versions of Safari never answer
	settled := false
	settle := func(err error) {
		if !settled {
			waiting := db.waiting
			settled, db.waiting = true, nil
			for _, do := range waiting {
				do(err)
			}
		}
	}
	err := dom.Try(func() {
		// An exception in a getter cannot be recovered from, but one in a call can.
		request := app.Window().Get("Reflect").Call("get", app.Window(), "indexedDB").Call("open", databaseName, 1)
		request.Set("onupgradeneeded", dom.Callback(func(app.Value) { request.Get("result").Call("createObjectStore", storeName) }))
		dom.Either(request, "success", "error", func(opened bool) {
			if !opened {
				settle(errRefused)
				return
			}
			db.adopt(request.Get("result"))
			settle(nil)
		})
	})
	if err != nil {
		settle(errRefused)
	}
	time.AfterFunc(timeout, func() { settle(errRefused) })
}

// adopt uses a connection until the user clears the site's data, or a later
// release wants to change the database.
func (db *database) adopt(connection app.Value) {
	db.connection = connection
	drop := dom.Callback(func(app.Value) {
		connection.Call("close")
		db.connection = nil
	})
	connection.Set("onclose", drop)
	connection.Set("onversionchange", drop)
}

// transact makes requests in one transaction, and tells done how it ended.
func (db *database) transact(mode string, requests func(store app.Value), done func(error)) {
	db.use(func(err error) {
		var transaction app.Value
		if err == nil {
			err = dom.Try(func() {
				transaction = db.connection.Call("transaction", storeName, mode)
				requests(transaction.Call("objectStore", storeName))
				// A write is committed at once, so that it ends even if the page does first. A read
				// must not be: Chromium would call it complete before a large value has arrived.
				if mode == "readwrite" && transaction.Get("commit").Truthy() {
					transaction.Call("commit")
				}
			})
		}
		if err != nil {
			if transaction != nil {
				_ = dom.Try(func() { transaction.Call("abort") }) // it may have ended already
			}
			done(storageError(err.Error()))
			return
		}
		dom.Either(transaction, "complete", "abort", func(complete bool) {
			if complete {
				done(nil)
			} else {
				done(storageError(app.Window().Call("String", transaction.Get("error")).String()))
			}
		})
	})
}

func storageError(message string) error {
	if strings.Contains(strings.ToLower(message), "quota") {
		return errFull
	}
	return errRefused
}

// get blocks until one request has its result.
func (db *database) get(ctx context.Context, ask func(store app.Value) app.Value) (app.Value, error) {
	var request app.Value
	ended := make(chan error, 1)
	db.transact("readonly", func(store app.Value) { request = ask(store) }, func(err error) { ended <- err })
	select {
	case err := <-ended:
		if err != nil {
			return nil, err
		}
		return request.Get("result"), nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// Write makes all the changes or none.
func (b *Browser) Write(changes []library.Change, done func(error)) {
	finished := b.journal.add(changes)
	b.database.transact("readwrite", func(store app.Value) {
		for _, change := range changes {
			if change.Value == nil {
				store.Call("delete", change.Key)
			} else {
				store.Call("put", dom.NewBytes(change.Value...).Get("buffer"), change.Key)
			}
		}
	}, func(err error) {
		for _, finish := range finished {
			finish()
		}
		b.Run(func() { done(err) })
	})
}

// Read returns a key's value.
func (b *Browser) Read(ctx context.Context, key string) ([]byte, error) {
	value, err := b.database.get(ctx, func(store app.Value) app.Value { return store.Call("get", key) })
	if err != nil {
		return nil, err
	}
	if !value.InstanceOf(app.Window().Get("ArrayBuffer")) {
		return nil, library.ErrMissing
	}
	return dom.ReadBuffer(ctx, value)
}

// Keys returns all keys.
func (b *Browser) Keys(ctx context.Context) ([]string, error) {
	list, err := b.database.get(ctx, func(store app.Value) app.Value { return store.Call("getAllKeys") })
	if err != nil {
		return nil, err
	}
	keys := make([]string, list.Length())
	for i := range keys {
		keys[i] = list.Index(i).String()
	}
	return keys, nil
}
