// Package parallel spreads independent pieces of work over the processors.
package parallel

import (
	"iter"
	"runtime"
	"sync"
	"sync/atomic"
)

// Map returns the result for each item. The items are started in their order.
func Map[Item, Result any](items []Item, do func(Item) Result) []Result {
	results := make([]Result, len(items))
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(len(items), runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for i := next.Add(1) - 1; i < int64(len(items)); i = next.Add(1) - 1 {
				results[i] = do(items[i])
			}
		})
	}
	workers.Wait()
	return results
}

// Stream yields each item with its result, in order. It is [Map] for items, or results, that are too
// many to hold at once: it takes a batch of items whose sizes just reach some bytes, and then the next.
func Stream[Item, Result any](
	items iter.Seq[Item], size func(Item) int, bytes int, do func(Item) Result,
) iter.Seq2[Item, Result] {
	return func(yield func(Item, Result) bool) {
		var batch []Item
		finish := func() (goOn bool) {
			for i, result := range Map(batch, do) {
				if !yield(batch[i], result) {
					return false
				}
			}
			return true
		}
		held := 0
		for item := range items {
			batch, held = append(batch, item), held+size(item)
			if held < bytes {
				continue
			}
			if !finish() {
				return
			}
			batch, held = nil, 0
		}
		finish()
	}
}
