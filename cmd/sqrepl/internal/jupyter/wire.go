package jupyter

import (
	"bytes"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/hex"
	"encoding/json"
	"errors"
	"hash"
	"slices"
	"sync"
	"time"
)

const (
	protocolVersion = "5.3"
	delimiter       = "<IDS|MSG>"
	// signedFrames counts the header, parent header, metadata and content.
	signedFrames = 4
	// replayWindow is how many signatures are remembered.
	replayWindow = 1 << 16
)

var hashes = map[string]func() hash.Hash{"hmac-sha256": sha256.New, "hmac-sha512": sha512.New}

type header struct {
	ID       string `json:"msg_id"`
	Type     string `json:"msg_type"`
	Session  string `json:"session"`
	Username string `json:"username"`
	Date     string `json:"date"`
	Version  string `json:"version"`
}

// A request is a message from a client whose signature has been checked.
type request struct {
	route    [][]byte // the identities that lead back to the client
	kind     string
	header   json.RawMessage
	content  json.RawMessage
	received time.Time
}

// A codec turns messages into signed frames and back. It is safe for
// concurrent use.
type codec struct {
	key     []byte // empty if the client asked for no signatures
	hash    func() hash.Hash
	session string

	mu           sync.Mutex
	seen, before map[string]bool // recent signatures, in two generations
}

func newCodec(c Connection) *codec {
	return &codec{key: []byte(c.Key), hash: hashes[c.SignatureScheme], session: rand.Text(), seen: map[string]bool{}}
}

func (c *codec) sign(frames [][]byte) []byte {
	if len(c.key) == 0 {
		return nil
	}
	mac := hmac.New(c.hash, c.key)
	for _, frame := range frames {
		mac.Write(frame)
	}
	return hex.AppendEncode(nil, mac.Sum(nil))
}

// decode parses frames, but only once their signature has proved right and new.
func (c *codec) decode(frames [][]byte) (request, error) {
	at := slices.IndexFunc(frames, func(frame []byte) bool { return bytes.Equal(frame, []byte(delimiter)) })
	if at < 0 || len(frames) < at+2+signedFrames {
		return request{}, errors.New("frames are missing")
	}
	signature, signed := frames[at+1], frames[at+2:at+2+signedFrames]
	if len(c.key) > 0 {
		if !hmac.Equal(signature, c.sign(signed)) {
			return request{}, errors.New("the signature is wrong")
		}
		if c.replayed(string(signature)) {
			return request{}, errors.New("it was received before")
		}
	}
	var h header
	if err := json.Unmarshal(signed[0], &h); err != nil {
		return request{}, err
	}
	return request{route: frames[:at], kind: h.Type, header: signed[0], content: signed[3]}, nil
}

// replayed records a signature and tells whether it was seen lately.
func (c *codec) replayed(signature string) bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.seen[signature] || c.before[signature] {
		return true
	}
	if len(c.seen) == replayWindow {
		c.before, c.seen = c.seen, map[string]bool{}
	}
	c.seen[signature] = true
	return false
}

// encode returns the frames of a message of the given kind that answers parent.
func (c *codec) encode(route [][]byte, parent request, kind string, content object) ([][]byte, error) {
	head, err := json.Marshal(header{
		ID: rand.Text(), Type: kind, Session: c.session, Username: "kernel",
		Date: time.Now().UTC().Format("2006-01-02T15:04:05.000000Z"), Version: protocolVersion,
	})
	if err != nil {
		return nil, err
	}
	body, err := json.Marshal(content)
	if err != nil {
		return nil, err
	}
	signed := [][]byte{head, parent.header, []byte("{}"), body}
	return slices.Concat(route, [][]byte{[]byte(delimiter), c.sign(signed)}, signed), nil
}
