package jupyter

import (
	"slices"
	"testing"
)

var loopback = Connection{
	Transport: "tcp", IP: "127.0.0.1", SignatureScheme: "hmac-sha256", Key: "key",
	ShellPort: 1, ControlPort: 2, StdinPort: 3, IOPubPort: 4, HeartbeatPort: 5,
}

func TestOnlyAuthenticMessagesDecode(t *testing.T) {
	c := newCodec(loopback)
	frames, err := c.encode([][]byte{[]byte("client")}, request{header: []byte("{}")}, "ping", object{"n": 1})
	if err != nil {
		t.Fatal(err)
	}
	for n := 1; n < len(frames); n++ {
		if _, err := c.decode(slices.Replace(slices.Clone(frames), n, n+1, []byte("{ }"))); err == nil {
			t.Errorf("accepted a message with frame %d changed", n)
		}
		if _, err := c.decode(frames[:n]); err == nil {
			t.Errorf("accepted the first %d frames alone", n)
		}
	}
	r, err := c.decode(frames)
	if err != nil || r.kind != "ping" || string(r.content) != `{"n":1}` || string(r.route[0]) != "client" {
		t.Errorf("decoded %+v, %v", r, err)
	}
	if _, err := c.decode(frames); err == nil {
		t.Error("accepted the same message twice")
	}
}

func TestConnectionLeavesNothingToDefaults(t *testing.T) {
	if err := loopback.check(); err != nil {
		t.Fatal(err)
	}
	for field, spoil := range map[string]func(*Connection){
		"ip":        func(c *Connection) { c.IP = "" },
		"transport": func(c *Connection) { c.Transport = "udp" },
		"port":      func(c *Connection) { c.HeartbeatPort = 0 },
		"scheme":    func(c *Connection) { c.SignatureScheme = "" },
	} {
		c := loopback
		if spoil(&c); c.check() == nil {
			t.Errorf("accepted a connection without a proper %s", field)
		}
	}
}
